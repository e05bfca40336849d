import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Answer } from "../api/live.js";
import { Check } from "./choice.js";
import { IconButton } from "./icon.js";
import { Pending } from "./notes.js";

/** The answer to a query that gives its one field the alias `drawn`. */
export type Drawing = Answer<{ drawn: { svg: string } | null }>;

/** An address for the server's picture. As an image it can run nothing. */
export function useImage({ data }: Drawing): string | undefined {
  const svg = data?.drawn?.svg;
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    if (svg === undefined) return undefined;
    const made = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [svg]);
  return url;
}

interface Props {
  /** What it is a picture of, such as "plan". */
  readonly subject: string;
  readonly title: string;
  readonly drawing: Drawing;
  onClose(): void;
}

export function Diagram({ subject, title, drawing, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const url = useImage(drawing);
  const [isFitted, setFitted] = useState(true);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="diagram" aria-label={`Diagram of the ${subject}`} onClose={onClose}>
      <header class="row">
        <h2 class="grow">{title}</h2>
        <Check text="Fit" isOn={isFitted} onSwitch={setFitted} />
        {url && (
          <a class="button quiet" href={url} download={`${subject}.svg`}>
            Save
          </a>
        )}
        <IconButton name="close" label="Close" onClick={() => dialog.current?.close()} />
      </header>
      <div class={isFitted ? "sheet fitted" : "sheet"}>
        {url ? <img src={url} alt={title} /> : <Pending answer={drawing} />}
      </div>
    </dialog>
  );
}
