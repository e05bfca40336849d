import type { ComponentType } from "preact";
import { GraphsPanel } from "./graphs/panel.js";
import { MotionPanel } from "./motion/panel.js";
import { PlansPanel } from "./plans/panel.js";
import { TalkPanel } from "./talk/panel.js";
import { ThingsPanel } from "./things/panel.js";

export interface Panel {
  readonly title: string;
  /** It exists only while its tab is open, so what must last goes in signals of its module. */
  readonly Component: ComponentType;
}

export const PANELS: readonly Panel[] = [
  { title: "Things", Component: ThingsPanel },
  { title: "Talk", Component: TalkPanel },
  { title: "Plans", Component: PlansPanel },
  { title: "Graphs", Component: GraphsPanel },
  { title: "Motion", Component: MotionPanel },
];
