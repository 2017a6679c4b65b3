// The lines to paste, in each language. They call the student's function, and print what input/program/rows.ts reads.
// An input is printed before its call, so the output shows where a program hangs. A verdict is spelt out once, with its
// digits masked, and is a letter after that: sixty verdicts in Russian would not fit one message.
import type { CodeLanguage } from "../../input/program/source.js";
import { inOrder, type LabTask, type ProgramInput, SMALL_BELOW, sizeOf } from "../../teaching/lab/task.js";

export interface Harness {
  readonly task: LabTask;
  /** A repeated one is run again. */
  readonly inputs: readonly ProgramInput[];
  /** The command that the output starts with. */
  readonly head: string;
  /** The call of the student's function, on the task's letters. */
  readonly call: string;
}

interface Parts {
  readonly head: string;
  readonly call: string;
  /** The task's letters. */
  readonly inputs: readonly string[];
  /** Those, and for a verdict `runs`. */
  readonly letters: readonly string[];
  /** Each input's numbers, and for a verdict its count of runs, with spaces between all. */
  readonly list: string;
  readonly isVerdict: boolean;
}

const WIDTH = 100;
/** Here a repeat costs only a letter, and how often a small prime fails is what tells causes apart. */
const SMALL_RUNS = 30;
/** The end of an answer that is kept. */
const KEPT = { verdict: 60, value: 30 };

export function pasteLines(language: CodeLanguage, { task, inputs, head, call }: Harness): string[] {
  const isVerdict = task.values === 0;

  const runs = (input: ProgramInput): number => {
    const count = inputs.filter((other) => String(other) === String(input)).length;
    return count > 1 && sizeOf(input) < SMALL_BELOW ? SMALL_RUNS : count;
  };
  const list = inOrder(inputs)
    .map((input) => [...input, ...(isVerdict ? [runs(input)] : [])].join(" "))
    .join(" ");
  const letters = isVerdict ? [...task.letters, "runs"] : task.letters;
  return TEMPLATES[language]({ head, call, inputs: task.letters, letters, list, isVerdict })
    .split("\n")
    .filter((line) => line.trim() !== "");
}

/** The list as string literals of a line each. */
function literals(list: string, between: string): string {
  return (`${list} `.match(new RegExp(`.{1,${WIDTH}} `, "g")) ?? []).map((part) => `"${part}"`).join(between);
}

const only = (isWanted: boolean, text: string): string => (isWanted ? text : "");

const TEMPLATES: Readonly<Record<CodeLanguage, (parts: Parts) => string>> = {
  python({ head, call, inputs, letters, list, isVerdict }) {
    const ending = isVerdict
      ? String.raw`
            r = re.sub(r"\d\d+|[2-9;\[\]]", "#", r)[-${KEPT.verdict}:]
            if r not in seen: seen.append(r); print(end=f"[{r}]")
            print(end=chr(65 + seen.index(r)))`
      : String.raw`
            print(end="[" + re.sub(r"[;\[\]]", " ", r)[-${KEPT.value}:] + "]")`;
    return String.raw`
def lab(f):
    import contextlib, io, re
    v = map(int, (${literals(list, "\n        ")}).split())
    ${only(isVerdict, "seen = []")}
    print(end="\n${head} ")
    for ${letters.join(", ")}, in zip(*[v] * ${letters.length}):
        print(${inputs.join(", ")}, end=" ", flush=True)
        for _ in range(${isVerdict ? "runs" : 1}):
            with contextlib.redirect_stdout(io.StringIO()) as out:
                try: r = f(${inputs.join(", ")})
                except Exception as e: r = f"!{type(e).__name__}: {e}"[:${isVerdict ? KEPT.verdict : KEPT.value}]
            r = str(out.getvalue() if r is None else r).strip().split("\n")[-1]${ending}
        print(end="; ")
lab(lambda ${inputs.join(", ")}: ${call})`;
  },

  js({ head, call, inputs: names, letters, list, isVerdict }) {
    const inputs = names.join(", ");
    const ending = isVerdict
      ? String.raw`
      r = r.replace(/\d\d+|[2-9;[\]]/g, "#").slice(-${KEPT.verdict});
      if (!seen.includes(r)) seen.push(r), put("[" + r + "]");
      put(String.fromCharCode(65 + seen.indexOf(r)));`
      : String.raw`
      put("[" + r.replace(/[;[\]]/g, " ").slice(-${KEPT.value}) + "]");`;
    return String.raw`
;(f => {
  const v = (${literals(list, " +\n    ")}).trim().split(" ").map(BigInt);
  const log = console.log, seen = [];
  let text = "", last;
  const put = s => globalThis.process ? process.stdout.write(s) : text += s;
  console.log = (...s) => last = s.join(" ");
  put("\n${head} ");
  while (v.length) {
    const [${letters.join(", ")}] = v.splice(0, ${letters.length}), x = [${inputs}];
    put(x.join(" ") + " ");
    for (let i = 0, r; i < ${isVerdict ? "runs" : 1}; i++) {
      last = "";
      try {
        try { r = f(...x) } catch (e) { if (!/BigInt/.test(e)) throw e; r = f(...x.map(Number)) }
      } catch (e) { r = ("!" + e).slice(0, ${isVerdict ? KEPT.verdict : KEPT.value}) }
      r = String(r ?? last).trim().split("\n").pop();${ending}
    }
    put("; ");
  }
  (console.log = log)(text);
})((${inputs}) => ${call});`;
  },

  cpp({ head, call, inputs, letters, list, isVerdict }) {
    const ending = isVerdict
      ? String.raw`
      r = regex_replace(r, regex("\\d\\d+|[2-9;\\[\\]]"), "#");
      if (!seen.count(r)) seen.emplace(r, 65 + seen.size()), put << "[" << r << "]";
      put << seen[r];`
      : `
      put << "[" << r << "]";`;
    return String.raw`
#include <iostream>
#include <map>
#include <regex>
#include <sstream>
template <class F> int lab(F f) {
  using namespace std;
  stringstream v(${literals(list, "\n    ")});
  ostream put(cout.rdbuf());
  ${only(isVerdict, "map<string, char> seen;")}
  put << "${head} ";
  for (long long ${letters.join(", ")}; v >> ${letters.join(" >> ")}; put << "; ") {
    put << ${inputs.join(' << " " << ')} << " " << flush;
    for (int i = 0; i < ${isVerdict ? "runs" : 1}; i++) {
      stringstream out;
      cout.rdbuf(out.rdbuf());
      if constexpr (is_void_v<decltype(f(${inputs.join(", ")}))>) f(${inputs.join(", ")});
      else { auto r = f(${inputs.join(", ")}); out << "\n" << r; }
      string r, s;
      while (getline(out, s)) if (s != "") r = s;${ending}
    }
  }
  put << endl;
  _Exit(0);
}
int lab_run = lab([](${inputs.map((letter) => `long long ${letter}`).join(", ")}) { return ${call}; });`;
  },

  java({ head, call, inputs, letters, list, isVerdict }) {
    const ending = isVerdict
      ? String.raw`
      r = r.replaceAll("\\d\\d+|[2-9;\\[\\]]", "#");
      if (!seen.contains(r)) { seen.add(r); put.print("[" + r + "]"); }
      put.print((char) (65 + seen.indexOf(r)));`
      : `
      put.print("[" + r + "]");`;
    return String.raw`
static void lab(Runnable f) { f.run(); }
static void lab(java.util.function.Supplier<?> f) { System.out.print("\n" + f.get()); }
static {
  var v = new java.util.Scanner(${literals(list, " +\n    ")});
  ${only(isVerdict, "var seen = new java.util.ArrayList<String>();")}
  var put = System.out;
  for (put.print("${head} "); v.hasNext(); put.print("; ")) {
    long ${letters.map((letter) => `${letter} = v.nextLong()`).join(", ")};
    put.print(${inputs.join(' + " " + ')} + " ");
    put.flush();
    for (int i = 0; i < ${isVerdict ? "runs" : 1}; i++) {
      var out = new java.io.ByteArrayOutputStream();
      System.setOut(new java.io.PrintStream(out));
      try { lab(() -> ${call}); }
      catch (Throwable e) { System.out.print("\n!" + e.getClass().getSimpleName()); }
      String r = out.toString().trim().replaceAll("(?s).*\n", "");${ending}
    }
  }
  put.println();
  System.exit(0);
}`;
  },

  julia({ head, call, inputs: names, letters, list, isVerdict }) {
    const inputs = names.join(", ");
    const ending = isVerdict
      ? String.raw`
            r = last(replace(r, r"\d\d+|[2-9;\[\]]" => "#"), ${KEPT.verdict})
            r in seen || (push!(seen, r); print("[", r, "]"))
            print('@' + findfirst(==(r), seen))`
      : String.raw`
            print("[", last(replace(r, r"[;\[\]]" => " "), ${KEPT.value}), "]")`;
    return String.raw`
function lab(f)
    v = parse.(Int, split(${literals(list, " *\n        ")}))
    ${only(isVerdict, "seen = []")}
    print("\n${head} ")
    for (${letters.join(", ")},) in Iterators.partition(v, ${letters.length})
        print(join([${inputs}], " "), " "); flush(stdout)
        for _ in 1:${isVerdict ? "runs" : 1}
            r = mktemp() do path, io
                r = redirect_stdout(() -> try f(${inputs}) catch e "!" * string(typeof(e)) end, io)
                close(io)
                r === nothing ? read(path, String) : string(r)
            end
            r = split(strip(r), "\n")[end]${ending}
        end
        print("; ")
    end
end
lab((${inputs},) -> ${call})`;
  },
};
