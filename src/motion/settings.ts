import { z } from "zod";
import { armSettings } from "./arm/settings.js";
import { bandSettings } from "./bands/settings.js";
import { comfortSettings } from "./comfort/settings.js";
import { conventionSettings } from "./conventions/settings.js";
import { floorSettings } from "./floor/settings.js";
import { guidingSettings } from "./guiding/settings.js";
import { manipulationSettings } from "./manipulation/settings.js";
import { meetingSettings, relaySettings } from "./meeting/settings.js";
import { replanningSettings, standpointSettings } from "./navigation/settings.js";
import { offerSettings } from "./offering/settings.js";
import { protocolSettings } from "./protocol/settings.js";

/** The values that a world can tune, by planner. Metres, radians and seconds. */
export const motionSettingsSchema = z.strictObject({
  floor: floorSettings.prefault({}),
  comfort: comfortSettings.prefault({}),
  protocol: protocolSettings.prefault({}),
  replanning: replanningSettings.prefault({}),
  standpoint: standpointSettings.prefault({}),
  arm: armSettings.prefault({}),
  offer: offerSettings.prefault({}),
  manipulation: manipulationSettings.prefault({}),
  meeting: meetingSettings.prefault({}),
  relay: relaySettings.prefault({}),
  conventions: conventionSettings.prefault({}),
  guiding: guidingSettings.prefault({}),
  bands: bandSettings.prefault({}),
});

export type MotionSettings = Readonly<z.output<typeof motionSettingsSchema>>;
export type MotionTuning = z.input<typeof motionSettingsSchema>;
