const COMMAND = /^[\s\p{Cf}]*[/／]?([\p{L}\d_-]*)(?:@\w+)?/u;

/** Parts `/isprime@SomeBot 561` into a lower-case name and the rest. The name is empty if the line has none. */
export function splitCommand(line: string): { name: string; text: string } {
  const [head = "", name = ""] = COMMAND.exec(line) ?? [];
  return { name: name.toLowerCase(), text: line.slice(head.length).trim() };
}
