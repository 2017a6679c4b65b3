"""Calls one function of a student's file, for python-program.ts. Each request and each reply is a line of JSON."""

import ast
import builtins
import inspect
import io
import json
import os
import random
import re
import sys
import traceback
import types

MAX_PRINTED = 2**21
KEPT_PRINTED = 2**15
MAX_PROMPTS = 20
DEFINITIONS = (ast.FunctionDef, ast.ClassDef)


class Flood(BaseException):
    pass


class Printed(io.StringIO):
    def write(self, text: str) -> int:
        if self.tell() > MAX_PRINTED:
            raise Flood
        return super().write(text)

    def reconfigure(self, **_: object) -> None:
        pass


def redirect(typed: list) -> Printed:
    """What is typed is followed by its last value again and again, until the prompts look endless."""
    sys.stdin = io.StringIO("\n".join(typed + typed[-1:] * MAX_PROMPTS) + "\n")
    sys.stdout = printed = Printed()

    def ask(_prompt: object = "") -> str:
        line = sys.stdin.readline()
        if not line:
            raise Flood
        return line.strip()

    builtins.input = ask
    return printed


def statements_of(path: str, cells: list, name: str) -> list:
    """Each top-level statement, with the name of its place. A notebook's cell that is no Python is left out."""
    found = []
    is_notebook = path.lower().endswith(".ipynb")
    for number, cell in enumerate(cells, 1):
        place = os.path.basename(path) + (f" [{number}]" if is_notebook else "")
        try:
            text = re.sub(r"(?m)^(\s*)(?:%\w|%%|!\w).*", r"\1pass", cell) if is_notebook else cell
            found += [(place, node) for node in ast.parse(text, place).body]
        except SyntaxError:
            if not is_notebook or re.search(rf"\bdef {re.escape(name)}\b", cell):
                raise
    return found


def names_in(code: types.CodeType) -> set:
    inner = [names_in(const) for const in code.co_consts if isinstance(const, types.CodeType)]
    return set(code.co_names).union(*inner)


def names_set_by(node: ast.AST) -> set:
    """What a statement defines, assigns or calls a method of."""
    if isinstance(node, DEFINITIONS):
        return {node.name}
    if isinstance(node, (ast.Import, ast.ImportFrom)):
        return {(alias.asname or alias.name).split(".")[0] for alias in node.names}
    target = node
    if isinstance(node, ast.Expr) and isinstance(getattr(node.value, "func", None), ast.Attribute):
        target = node.value.func
    elif not isinstance(getattr(node, "ctx", None), ast.Store):
        return set().union(*map(names_set_by, ast.iter_child_nodes(node)))
    while isinstance(target, (ast.Attribute, ast.Subscript)):
        target = target.value
    return {target.id} if isinstance(target, ast.Name) else set().union(*map(names_set_by, ast.iter_child_nodes(target)))


def load(path: str, statements: list, name: str) -> dict:
    """Runs only the statements that the function depends on, so that no prompt, plot or long trial run starts."""
    compiled = [(node, compile(ast.Module([node], []), place, "exec")) for place, node in statements]
    needed, chosen = {name, "*", "sys"}, set()
    while True:
        more = {at for at, (node, _) in enumerate(compiled) if at not in chosen and names_set_by(node) & needed}
        if not more:
            break
        chosen |= more
        needed = needed.union(*(names_in(compiled[at][1]) for at in more))
    module = sys.modules["student"] = types.ModuleType("student")
    module.__file__ = path
    for at in sorted(chosen):
        node, code = compiled[at]
        try:
            exec(code, module.__dict__)
        except (Exception, SystemExit, Flood):
            # A global that the function then lacks shows in its own error.
            if isinstance(node, (ast.Import, ast.ImportFrom) + DEFINITIONS):
                raise
    return module.__dict__


def find(scope: dict, name: str) -> object:
    owner, _, method = name.partition(".")
    found = scope.get(owner)
    if not method or found is None:
        return found
    is_plain = inspect.isfunction(inspect.getattr_static(found, method, None))
    takes_self = is_plain and "self" in inspect.signature(getattr(found, method)).parameters
    return getattr(found() if takes_self else found, method, None)


def describe(function: object, statements: list) -> list:
    nodes = [inner for _, node in statements for inner in ast.walk(node)]
    own = [node for node in nodes if isinstance(node, ast.FunctionDef) and node.name == getattr(function, "__name__", "")]
    ranges = [node for each in own for node in ast.walk(each) if getattr(getattr(node, "func", None), "id", "") == "range"]
    counted = {node.id for call in ranges for node in ast.walk(call) if isinstance(node, ast.Name)}
    return [
        {"name": each.name, "isRequired": each.default is each.empty, "isCounted": each.name in counted}
        for each in inspect.signature(function).parameters.values()
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
    ]


def failure(error: BaseException, path: str) -> dict:
    frames = traceback.extract_tb(error.__traceback__)
    places = [f"{frame.filename}:{frame.lineno}" for frame in frames if frame.filename.startswith(os.path.basename(path))]
    if isinstance(error, SyntaxError):
        places.append(f"{error.filename}:{error.lineno}")
    message = getattr(error, "msg", None) or str(error)
    return {"error": f"{type(error).__name__}: {message}".rstrip(": ")[:300], **({"place": places[-1]} if places else {})}


def value_of(text: str) -> object:
    try:
        return ast.literal_eval(text)
    except (ValueError, SyntaxError):
        return text


def call(function: object, request: dict, path: str) -> dict:
    printed = redirect(request["typed"])
    values = [value_of(text) for text in request["values"]]
    try:
        try:
            result = function(**dict(zip(request["names"], values))) if request["names"] else function(*values)
        except SystemExit:
            result = None
        reply = {"returned": str(result)[-KEPT_PRINTED:], "type": type(result).__name__}
    except Flood:
        reply = {"isFlood": True}
    except Exception as error:
        reply = failure(error, path)
    return {**reply, "printed": printed.getvalue()[-KEPT_PRINTED:]}


def main() -> None:
    # The student's code keeps the usual descriptors, which lead nowhere, so it cannot disturb the replies.
    requests, replies = os.fdopen(os.dup(0), encoding="utf-8"), os.fdopen(os.dup(1), "w")
    for descriptor in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), descriptor)
    own_pid = os.getpid()

    def send(reply: dict) -> None:
        if os.getpid() != own_pid:
            os._exit(0)
        print(json.dumps(reply), file=replies, flush=True)

    first = json.loads(requests.readline())
    path, name = first["path"], first["name"]
    sys.path[0], sys.argv = os.path.dirname(os.path.abspath(path)), [path]
    random.seed(first["seed"])
    try:
        redirect([first["rounds"]])
        statements = statements_of(path, first["cells"], name)
        function = find(load(path, statements, name.partition(".")[0]), name)
    except Exception as error:
        return send(failure(error, path))
    if not callable(function):
        return send({"functions": [node.name for _, node in statements if isinstance(node, ast.FunctionDef)]})
    send({"parameters": describe(function, statements)})
    for line in requests:
        send(call(function, json.loads(line), path))


main()
