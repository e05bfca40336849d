import { HANDOVER } from "../execution/index.js";
import { RETRIEVAL, SAY, TRANSFERS } from "../planning/index.js";
import {
  checkPerception,
  guessSettings,
  type Host,
  onceEach,
  type Playback,
  type ReplayProgress,
  RosLink,
  type RosNotice,
  type RosSettings,
  replay,
  rosSchema,
  survey,
  urlSchema,
} from "../ros/index.js";
import {
  badInput,
  DeixisError,
  nearest,
  notFound,
  Signal,
  systemClock,
  type Unsubscribe,
  validate,
  within,
} from "../support/index.js";
import type { Ledger } from "./ledger.js";
import { namesIn } from "./plan-requests.js";
import { hostOf, type WorldParts } from "./ros-host.js";

/** Those that no domain of the user's defines. */
const OWN_COMMANDS = [
  SAY.name,
  ...Object.values({ ...HANDOVER, ...RETRIEVAL }),
  ...namesIn(TRANSFERS.domain, "action"),
];

/** What a recording holds, and how it could be read. */
export interface RecordingSummary {
  readonly topics: readonly { readonly name: string; readonly type: string }[];
  readonly frames: readonly { readonly name: string; readonly parent: string; readonly isStatic: boolean }[];
  /** A guess at the `ros` section of a world.yaml. */
  readonly mapping: Readonly<Record<string, unknown>>;
}

/** Robots and recordings in ROS. Nothing connects until it is asked to. */
export class Ros {
  private readonly host: Host;
  private readonly notices = new Signal<RosNotice>();
  private readonly warn = onceEach((message) => this.notices.emit({ level: "warning", message }));
  private readonly links: RosLink[] = [];

  constructor(
    private readonly ledger: Ledger,
    parts: WorldParts,
    private readonly settings: readonly RosSettings[],
  ) {
    this.host = hostOf(ledger, parts);
  }

  /** Whether world.yaml has a `ros` section. */
  get isMapped(): boolean {
    return this.settings.length > 0;
  }

  /** Starts each link that has a url, and returns at once. `url` takes the place of the one in world.yaml. */
  connect({ url }: { url?: string } = {}): void {
    if (this.links.length > 0) throw new DeixisError("CONFLICT", "The world is connected to ROS already.");
    if (url !== undefined) {
      within(url, () => validate(urlSchema, url));
      if (this.settings.length !== 1 || !this.settings[0].version)
        throw badInput("A url needs a world.yaml whose ros section has one link, with its version.");
    }
    for (const settings of this.settings) {
      const { version, url: own } = settings;
      const address = url ?? own;
      if (!address || !version) continue;
      // Sockets keep real time, whatever clock the world has.
      const notify = (notice: RosNotice): void => this.notices.emit(notice);
      this.links.push(new RosLink({ ...settings, url: address, version }, this.host, systemClock, notify));
    }
  }

  /** Connections made and lost, and what is amiss in the messages. */
  onNotice(listener: (notice: RosNotice) => void): Unsubscribe {
    return this.notices.subscribe(listener);
  }

  async inspect({
    file,
    onProgress,
  }: {
    file: string;
    onProgress?(share: number): void;
  }): Promise<RecordingSummary> {
    const found = await survey(file, this.warn, onProgress);
    return {
      topics: [...found.topics].map(([name, type]) => ({ name, type })),
      frames: found.tree.transforms.map(({ child, parent, isStatic }) => ({ name: child, parent, isStatic })),
      mapping: guessSettings(found, this.host),
    };
  }

  /** Feeds a recording through assessment: by `mapping`, or else by the link of `robot` or the first. */
  async replay({
    mapping,
    robot,
    ...playback
  }: Playback & { mapping?: RecordingSummary["mapping"]; robot?: string }): Promise<ReplayProgress> {
    const links = mapping ? within("mapping", () => validate(rosSchema, mapping)) : this.settings;
    const settings = links.find((link) => robot === undefined || link.robot === robot);
    if (!settings) {
      if (robot === undefined) throw badInput("The world has no ros section, so a mapping must be given.");
      throw notFound(
        "ROS link of the robot",
        robot,
        links.map((link) => link.robot),
      );
    }
    if (mapping) within("mapping", () => checkPerception(settings, this.host));
    return replay(playback, settings, this.host, systemClock, this.warn);
  }

  /** @internal Throws what cannot work, and returns what may be a slip. */
  check(actions: readonly string[]): string[] {
    const { ledger, host } = this;
    return this.settings.flatMap((settings) =>
      within("ros", () => {
        if (ledger.beliefs.agents.get(ledger.agent(settings.robot)) !== "ROBOT")
          throw badInput(`${settings.robot} is not a robot.`);
        checkPerception(settings, host);
        for (const { agent, predicates } of settings.facts)
          within("facts", () => host.onFacts(agent, predicates, () => {})());
        return [...settings.actions.keys()]
          .filter((name) => actions.length > 0 && ![...actions, ...OWN_COMMANDS].includes(name))
          .map(
            (name) => `ros.actions: no domain has an action ${name}. Did you mean ${nearest(name, actions)}?`,
          );
      }),
    );
  }

  /** @internal */
  async close(): Promise<void> {
    await Promise.all(this.links.splice(0).map((link) => link.close()));
  }
}
