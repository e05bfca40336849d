import type { z } from "zod";
import { validate } from "../support/index.js";
import { graphsRequest, mapAffordances } from "./affordances/graphs.js";
import { helpRequest, propose } from "./affordances/help.js";
import { planTransfer, transferRequest } from "./affordances/transfer.js";
import { allocate, allocateRequest } from "./allocation/allocate.js";
import { findObstacles, obstaclesRequest } from "./allocation/obstacles.js";
import { armMotion, armMotionRequest } from "./arm/arm-motion.js";
import { jointsFor, jointsForRequest } from "./arm/joints-for.js";
import { coNavigate } from "./bands/co-navigation.js";
import { coNavigationRequest } from "./bands/request.js";
import { planSocialPath, socialPathRequest } from "./conventions/social-path.js";
import { guide, guideRequest } from "./guiding/guide.js";
import { manipulate, manipulateRequest } from "./manipulation/manipulate.js";
import { roomFor, roomRequest } from "./manipulation/room.js";
import { handoverRequest, planHandover } from "./meeting/handover.js";
import { planRelay, relayRequest } from "./meeting/relay.js";
import { costMapRequest, mapCosts } from "./navigation/cost-map.js";
import { pathRequest, planPath } from "./navigation/plan-path.js";
import { findStandpoint, standpointRequest } from "./navigation/standpoint.js";
import { offer, offerRequest } from "./offering/offer.js";
import type { Venue } from "./venue.js";

/** Synchronous and deterministic, from plain data to plain data. What cannot be done is a `failure` in the answer. */
function planner<Schema extends z.ZodType, Answer>(
  schema: Schema,
  plan: (venue: Venue, request: z.output<Schema>) => Answer,
): (venue: Venue, request: z.input<Schema>) => Answer {
  return (venue, request) => plan(venue, validate(schema, request) as z.output<Schema>);
}

/** Each is a method of `world.motion`, and of `motion` in a planning domain. */
export const PLANNERS = {
  path: planner(pathRequest, planPath),
  standpoint: planner(standpointRequest, findStandpoint),
  costMap: planner(costMapRequest, mapCosts),
  jointsFor: planner(jointsForRequest, jointsFor),
  armMotion: planner(armMotionRequest, armMotion),
  offer: planner(offerRequest, offer),
  handover: planner(handoverRequest, planHandover),
  relay: planner(relayRequest, planRelay),
  socialPath: planner(socialPathRequest, planSocialPath),
  guide: planner(guideRequest, guide),
  manipulate: planner(manipulateRequest, manipulate),
  affordances: planner(graphsRequest, mapAffordances),
  transfer: planner(transferRequest, planTransfer),
  help: planner(helpRequest, propose),
  roomFor: planner(roomRequest, roomFor),
  obstacles: planner(obstaclesRequest, findObstacles),
  allocate: planner(allocateRequest, allocate),
  coNavigation: planner(coNavigationRequest, coNavigate),
};

export type PlannerName = keyof typeof PLANNERS;
export type RequestOf<Name extends PlannerName> = Parameters<(typeof PLANNERS)[Name]>[1];
export type AnswerOf<Name extends PlannerName> = ReturnType<(typeof PLANNERS)[Name]>;

export function runPlanner<Name extends PlannerName>(
  name: Name,
  venue: Venue,
  request: RequestOf<Name>,
): AnswerOf<Name> {
  return (PLANNERS[name] as (venue: Venue, request: RequestOf<Name>) => AnswerOf<Name>)(venue, request);
}
