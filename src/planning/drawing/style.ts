export const LINE_LENGTH = 36;
export const FONT = { fontname: "Helvetica", fontsize: 11 };
export const COLOURS = {
  robot: "#cfe2f7",
  person: "#fde0bd",
  done: "#cdebcf",
  task: "#f1f1f1",
  deadEnd: "#b3261e",
  faint: "#9a9a9a",
};

/** Graphviz reads backslashes and entities in a label, and XML has no place for most control characters. */
export function label(lines: readonly (string | undefined)[], length = LINE_LENGTH): string {
  const wrap = new RegExp(`.{1,${length}}(?: +|$)|.{${length}}`, "gu");
  return lines
    .flatMap((line) => line?.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu, " ").match(wrap) ?? [])
    .map((line) => line.trimEnd().replaceAll("\\", "\\\\").replaceAll("&", "&amp;"))
    .join("\\n");
}
