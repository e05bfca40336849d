// Written by `npm run schema`.
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Entity as WorldEntity, BodyReport, TaskGraph as WorldTaskGraph } from '../world/index.js';
import type { Plan as PlannerPlan } from '../planning/index.js';
import type { Stage as MotionStage } from '../motion/index.js';
import type { Context } from './context.js';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Term: { input: string; output: string; }
  JSON: { input: unknown; output: unknown; }
  DateTime: { input: Date; output: Date; }
  Cursor: { input: string; output: string; }
};

export type Query = {
  readonly facts: ReadonlyArray<Fact>;
  readonly match: ReadonlyArray<Scalars['JSON']['output']>;
  readonly holds: Truth;
  readonly sparql: Scalars['JSON']['output'];
  readonly namedQuery: Scalars['JSON']['output'];
  readonly explain?: Maybe<Derivation>;
  readonly conflicts: ReadonlyArray<Conflict>;
  readonly entity?: Maybe<Entity>;
  readonly entities: ReadonlyArray<Entity>;
  readonly history: ReadonlyArray<Episode>;
  readonly changes: ReadonlyArray<Change>;
  readonly pastActions: ReadonlyArray<PastAction>;
  readonly cursor: Scalars['Cursor']['output'];
  readonly export: Scalars['String']['output'];
  readonly mayWrite: Scalars['Boolean']['output'];
  readonly agents: ReadonlyArray<Agent>;
  readonly divergences: ReadonlyArray<Divergence>;
  readonly bodies: ReadonlyArray<Body>;
  readonly mesh: Scalars['String']['output'];
  readonly ability: Ability;
  readonly places: Places;
  readonly effortMap: EffortMap;
  readonly describe: Reference;
  readonly understand: Interpretation;
  readonly domains: ReadonlyArray<Domain>;
  readonly plan?: Maybe<Plan>;
  readonly execution?: Maybe<Execution>;
  readonly executions: ReadonlyArray<Execution>;
  readonly path: Path;
  readonly standpoint: Standpoint;
  readonly costMap: CostMap;
  readonly jointsFor: JointSolution;
  readonly armMotion: ArmMotion;
  readonly offer: Offer;
  readonly handover: Handover;
  readonly relay: Relay;
  readonly socialPath: SocialPath;
  readonly guide: Guidance;
  readonly coNavigation: CoNavigation;
  readonly manipulate: Manipulations;
  readonly roomFor: Room;
  readonly affordances: Affordances;
  readonly transfer: Transfer;
  readonly help: Proposal;
  readonly snapshots: ReadonlyArray<Scalars['String']['output']>;
  readonly learntTasks: ReadonlyArray<LearntTask>;
  readonly taskGraph?: Maybe<TaskGraph>;
  readonly taskGraphs: ReadonlyArray<TaskGraph>;
  readonly obstacles: Obstruction;
};


export type QueryFactsArgs = {
  subject?: InputMaybe<Scalars['Term']['input']>;
  predicate?: InputMaybe<Scalars['Term']['input']>;
  object?: InputMaybe<Scalars['Term']['input']>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  inferred?: InputMaybe<Scalars['Boolean']['input']>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
  offset?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryMatchArgs = {
  where: ReadonlyArray<TripleInput>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryHoldsArgs = {
  fact: TripleInput;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type QuerySparqlArgs = {
  query: Scalars['String']['input'];
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type QueryNamedQueryArgs = {
  name: Scalars['String']['input'];
  bindings?: InputMaybe<Scalars['JSON']['input']>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type QueryExplainArgs = {
  fact: TripleInput;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type QueryConflictsArgs = {
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type QueryEntityArgs = {
  id: Scalars['Term']['input'];
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type QueryEntitiesArgs = {
  type?: InputMaybe<Scalars['Term']['input']>;
  label?: InputMaybe<Scalars['String']['input']>;
  language?: InputMaybe<Scalars['String']['input']>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type QueryHistoryArgs = {
  subject?: InputMaybe<Scalars['Term']['input']>;
  predicate?: InputMaybe<Scalars['Term']['input']>;
  object?: InputMaybe<Scalars['Term']['input']>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


export type QueryChangesArgs = {
  subject?: InputMaybe<Scalars['Term']['input']>;
  predicate?: InputMaybe<Scalars['Term']['input']>;
  object?: InputMaybe<Scalars['Term']['input']>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPastActionsArgs = {
  by?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  argument?: InputMaybe<Scalars['Term']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


export type QueryExportArgs = {
  format?: InputMaybe<RdfFormat>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  inferred?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryDivergencesArgs = {
  agent: ReadonlyArray<Scalars['ID']['input']>;
  subject?: InputMaybe<Scalars['Term']['input']>;
  predicate?: InputMaybe<Scalars['Term']['input']>;
};


export type QueryBodiesArgs = {
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type QueryMeshArgs = {
  id: Scalars['ID']['input'];
};


export type QueryAbilityArgs = {
  agent: Scalars['ID']['input'];
  to: AbilityKind;
  target: Scalars['Term']['input'];
};


export type QueryPlacesArgs = {
  task: PlaceTask;
  performer: Scalars['ID']['input'];
  recipient: Scalars['ID']['input'];
  object: Scalars['Term']['input'];
  maxEffort?: InputMaybe<Effort>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryEffortMapArgs = {
  agent: Scalars['ID']['input'];
  to: AbilityKind;
  centre?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  size?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  cell?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryDescribeArgs = {
  target: Scalars['Term']['input'];
  hearer?: InputMaybe<Scalars['ID']['input']>;
  context?: InputMaybe<ReadonlyArray<TripleInput>>;
  properties?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
  language?: InputMaybe<Scalars['String']['input']>;
  complete?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryUnderstandArgs = {
  text: Scalars['String']['input'];
  speaker?: InputMaybe<Scalars['ID']['input']>;
  context?: InputMaybe<ReadonlyArray<TripleInput>>;
  language?: InputMaybe<Scalars['String']['input']>;
  properties?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
  mentioned?: InputMaybe<Scalars['Term']['input']>;
};


export type QueryPlanArgs = {
  id: Scalars['ID']['input'];
};


export type QueryExecutionArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPathArgs = {
  agent: Scalars['ID']['input'];
  goal: ReadonlyArray<Scalars['Float']['input']>;
  weights?: InputMaybe<ComfortWeights>;
  from?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  following?: InputMaybe<ReadonlyArray<ReadonlyArray<Scalars['Float']['input']>>>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryStandpointArgs = {
  agent: Scalars['ID']['input'];
  to: Purpose;
  target: Scalars['Term']['input'];
  weights?: InputMaybe<ComfortWeights>;
  from?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  following?: InputMaybe<ReadonlyArray<ReadonlyArray<Scalars['Float']['input']>>>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryCostMapArgs = {
  agent: Scalars['ID']['input'];
  weights?: InputMaybe<ComfortWeights>;
  cell?: InputMaybe<Scalars['Float']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryJointsForArgs = {
  agent: Scalars['ID']['input'];
  position: ReadonlyArray<Scalars['Float']['input']>;
  orientation?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  hand?: InputMaybe<Scalars['String']['input']>;
  lookAt?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  locked?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  from?: InputMaybe<Scalars['JSON']['input']>;
  holding?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
  ignoring?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
  avoidCollisions?: InputMaybe<Scalars['Boolean']['input']>;
  seed?: InputMaybe<Scalars['Int']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryArmMotionArgs = {
  agent: Scalars['ID']['input'];
  position?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  orientation?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  joints?: InputMaybe<Scalars['JSON']['input']>;
  hand?: InputMaybe<Scalars['String']['input']>;
  lookAt?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  locked?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  from?: InputMaybe<Scalars['JSON']['input']>;
  holding?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
  ignoring?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
  speed?: InputMaybe<Scalars['Float']['input']>;
  gentle?: InputMaybe<Scalars['Boolean']['input']>;
  seed?: InputMaybe<Scalars['Int']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryOfferArgs = {
  giver: Scalars['ID']['input'];
  receiver: Scalars['ID']['input'];
  object: Scalars['Term']['input'];
  mayDrive?: InputMaybe<Scalars['Boolean']['input']>;
  toHand?: InputMaybe<Scalars['Boolean']['input']>;
  weights?: InputMaybe<OfferWeights>;
  hand?: InputMaybe<Scalars['String']['input']>;
  locked?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  seed?: InputMaybe<Scalars['Int']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryHandoverArgs = {
  giver: Scalars['ID']['input'];
  receiver: Scalars['ID']['input'];
  object: Scalars['Term']['input'];
  mobility?: InputMaybe<Scalars['Float']['input']>;
  weights?: InputMaybe<ComfortWeights>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryRelayArgs = {
  object: Scalars['Term']['input'];
  giver: Scalars['ID']['input'];
  receiver: Scalars['ID']['input'];
  helpers?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  preset?: InputMaybe<RelayPreset>;
  weights?: InputMaybe<RelayWeights>;
  epsilon?: InputMaybe<Scalars['Float']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QuerySocialPathArgs = {
  agent: Scalars['ID']['input'];
  goal: ReadonlyArray<Scalars['Float']['input']>;
  from?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  keep?: InputMaybe<Side>;
  velocities?: InputMaybe<Scalars['JSON']['input']>;
  time?: InputMaybe<Scalars['Float']['input']>;
  memory?: InputMaybe<Scalars['JSON']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryGuideArgs = {
  agent: Scalars['ID']['input'];
  person: Scalars['ID']['input'];
  goal: ReadonlyArray<Scalars['Float']['input']>;
  time: Scalars['Float']['input'];
  memory?: InputMaybe<Scalars['JSON']['input']>;
  keep?: InputMaybe<Side>;
  velocities?: InputMaybe<Scalars['JSON']['input']>;
  seen?: InputMaybe<Scalars['Boolean']['input']>;
  language?: InputMaybe<Scalars['String']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryCoNavigationArgs = {
  agent: Scalars['ID']['input'];
  goal?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  approach?: InputMaybe<Scalars['ID']['input']>;
  distance?: InputMaybe<Scalars['Float']['input']>;
  heading?: InputMaybe<Scalars['Float']['input']>;
  people?: InputMaybe<ReadonlyArray<PasserInput>>;
  velocity?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  time: Scalars['Float']['input'];
  memory?: InputMaybe<Scalars['JSON']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryManipulateArgs = {
  actions: ReadonlyArray<GeometricActionInput>;
  limit?: InputMaybe<Scalars['Int']['input']>;
  trajectories?: InputMaybe<Scalars['Boolean']['input']>;
  branching?: InputMaybe<Scalars['Int']['input']>;
  seed?: InputMaybe<Scalars['Int']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryRoomForArgs = {
  objects: ReadonlyArray<Scalars['Term']['input']>;
  support: Scalars['Term']['input'];
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryAffordancesArgs = {
  object?: InputMaybe<Scalars['Term']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
  maxEffort?: InputMaybe<Effort>;
  caps?: InputMaybe<ReadonlyArray<CapInput>>;
  sparing?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryTransferArgs = {
  object: Scalars['Term']['input'];
  to: Scalars['ID']['input'];
  maxEffort?: InputMaybe<Effort>;
  caps?: InputMaybe<ReadonlyArray<CapInput>>;
  sparing?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
  agents?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  busy?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  via?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  seed?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryHelpArgs = {
  task: HelpTask;
  person: Scalars['ID']['input'];
  object: Scalars['Term']['input'];
  robot?: InputMaybe<Scalars['ID']['input']>;
  maxEffort?: InputMaybe<Effort>;
  robotEffort?: InputMaybe<Effort>;
  initiative?: InputMaybe<Scalars['Int']['input']>;
  language?: InputMaybe<Scalars['String']['input']>;
  seed?: InputMaybe<Scalars['Int']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type QueryTaskGraphArgs = {
  id: Scalars['ID']['input'];
};


export type QueryObstaclesArgs = {
  agent: Scalars['ID']['input'];
  target: Scalars['Term']['input'];
  timeout?: InputMaybe<Scalars['Float']['input']>;
};

export type Mutation = {
  readonly load: LoadReport;
  readonly unload: Revision;
  readonly revise: Revision;
  readonly addAgent: Agent;
  readonly removeAgent: Revision;
  readonly tell: Revision;
  readonly updateScene: Revision;
  readonly plan: Plan;
  readonly planHddl: Plan;
  readonly cancelPlan: Scalars['Boolean']['output'];
  readonly execute: Execution;
  readonly chooseStep: Execution;
  readonly pauseExecution: Execution;
  readonly resumeExecution: Execution;
  readonly cancelExecution: Execution;
  readonly stopAll: ReadonlyArray<Execution>;
  readonly reportCommand: Execution;
  readonly reportAction: ReadonlyArray<Execution>;
  readonly planTransfer: Plan;
  readonly takeSnapshot: Scalars['String']['output'];
  readonly dropSnapshot: Scalars['Boolean']['output'];
  readonly explainChanges: Explanation;
  readonly demonstrate: LearntTask;
  readonly answerQuestion: LearntTask;
  readonly forgetTask: LearntTask;
  readonly startTaskGraph: TaskGraph;
  readonly startDomainGraph: TaskGraph;
  readonly startRetrieval: TaskGraph;
  readonly solveArc: TaskGraph;
  readonly executeTaskGraph: Execution;
  readonly branchTaskGraph: TaskGraph;
};


export type MutationLoadArgs = {
  text: Scalars['String']['input'];
  format?: InputMaybe<RdfFormat>;
  name?: InputMaybe<Scalars['String']['input']>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  common?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUnloadArgs = {
  name: Scalars['String']['input'];
};


export type MutationReviseArgs = {
  add?: InputMaybe<ReadonlyArray<TripleInput>>;
  remove?: InputMaybe<ReadonlyArray<TripleInput>>;
  deny?: InputMaybe<ReadonlyArray<TripleInput>>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  common?: InputMaybe<Scalars['Boolean']['input']>;
  source?: InputMaybe<Scalars['String']['input']>;
  expiresIn?: InputMaybe<Scalars['Float']['input']>;
  force?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationAddAgentArgs = {
  id: Scalars['ID']['input'];
  kind?: InputMaybe<AgentKind>;
};


export type MutationRemoveAgentArgs = {
  id: Scalars['ID']['input'];
};


export type MutationTellArgs = {
  hearer: Scalars['ID']['input'];
  facts: ReadonlyArray<TripleInput>;
  speaker?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationUpdateSceneArgs = {
  upsert?: InputMaybe<ReadonlyArray<BodyInput>>;
  remove?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  lost?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  time?: InputMaybe<Scalars['DateTime']['input']>;
};


export type MutationPlanArgs = {
  domain: Scalars['String']['input'];
  robot?: InputMaybe<Scalars['ID']['input']>;
  robotTasks: ReadonlyArray<TaskInput>;
  human?: InputMaybe<Scalars['ID']['input']>;
  humanTasks?: InputMaybe<ReadonlyArray<TaskInput>>;
  team?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  id?: InputMaybe<Scalars['ID']['input']>;
  costs?: InputMaybe<Scalars['JSON']['input']>;
  options?: InputMaybe<PlanOptions>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type MutationPlanHddlArgs = {
  domain: Scalars['String']['input'];
  problem: Scalars['String']['input'];
  id?: InputMaybe<Scalars['ID']['input']>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type MutationCancelPlanArgs = {
  id: Scalars['ID']['input'];
};


export type MutationExecuteArgs = {
  plan: Scalars['ID']['input'];
  steered?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationChooseStepArgs = {
  execution: Scalars['ID']['input'];
  step: Scalars['ID']['input'];
};


export type MutationPauseExecutionArgs = {
  id: Scalars['ID']['input'];
};


export type MutationResumeExecutionArgs = {
  id: Scalars['ID']['input'];
};


export type MutationCancelExecutionArgs = {
  id: Scalars['ID']['input'];
};


export type MutationStopAllArgs = {
  robot?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationReportCommandArgs = {
  id: Scalars['ID']['input'];
  status: CommandStatus;
  progress?: InputMaybe<Scalars['Float']['input']>;
  message?: InputMaybe<Scalars['String']['input']>;
  retry?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationReportActionArgs = {
  agent: Scalars['ID']['input'];
  name: Scalars['String']['input'];
  arguments?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
};


export type MutationPlanTransferArgs = {
  object: Scalars['Term']['input'];
  to: Scalars['ID']['input'];
  maxEffort?: InputMaybe<Effort>;
  caps?: InputMaybe<ReadonlyArray<CapInput>>;
  sparing?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
  agents?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  busy?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  via?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  seed?: InputMaybe<Scalars['Int']['input']>;
  robot?: InputMaybe<Scalars['ID']['input']>;
  language?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationTakeSnapshotArgs = {
  name: Scalars['String']['input'];
};


export type MutationDropSnapshotArgs = {
  name: Scalars['String']['input'];
};


export type MutationExplainChangesArgs = {
  before: SceneInput;
  after?: InputMaybe<SceneInput>;
  observer?: InputMaybe<Scalars['ID']['input']>;
  maxEffort?: InputMaybe<Effort>;
  caps?: InputMaybe<ReadonlyArray<CapInput>>;
  sparing?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type MutationDemonstrateArgs = {
  task: Scalars['Term']['input'];
  object: Scalars['Term']['input'];
  recipient: Scalars['ID']['input'];
  before: SceneInput;
  after?: InputMaybe<SceneInput>;
  timeout?: InputMaybe<Scalars['Float']['input']>;
};


export type MutationAnswerQuestionArgs = {
  task: Scalars['Term']['input'];
  feature: Scalars['String']['input'];
  matters: Scalars['Boolean']['input'];
};


export type MutationForgetTaskArgs = {
  task: Scalars['Term']['input'];
  demonstration?: InputMaybe<Scalars['Int']['input']>;
};


export type MutationStartTaskGraphArgs = {
  text: Scalars['String']['input'];
  lower?: InputMaybe<Scalars['JSON']['input']>;
  beside?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  entangled?: InputMaybe<Scalars['JSON']['input']>;
  definitions?: InputMaybe<Scalars['String']['input']>;
  actions?: InputMaybe<Scalars['String']['input']>;
  performers?: InputMaybe<Scalars['JSON']['input']>;
};


export type MutationStartDomainGraphArgs = {
  domain: Scalars['String']['input'];
  name: Scalars['String']['input'];
  arguments?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
};


export type MutationStartRetrievalArgs = {
  targets: ReadonlyArray<Scalars['Term']['input']>;
  storage: ReadonlyArray<Scalars['Term']['input']>;
  to?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
  robots?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  approach?: InputMaybe<Approach>;
  weights?: InputMaybe<ObstacleWeights>;
  depthLimit?: InputMaybe<Scalars['Int']['input']>;
  seed?: InputMaybe<Scalars['Int']['input']>;
};


export type MutationSolveArcArgs = {
  graph: Scalars['ID']['input'];
  arc: Scalars['String']['input'];
};


export type MutationExecuteTaskGraphArgs = {
  graph: Scalars['ID']['input'];
  team?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type MutationBranchTaskGraphArgs = {
  graph: Scalars['ID']['input'];
  kind: BranchKind;
  strand?: InputMaybe<Scalars['String']['input']>;
};

export type Subscription = {
  readonly beliefChanged: Change;
  readonly matchChanged: MatchChange;
  readonly divergenceChanged: DivergenceChange;
  readonly sceneChanged: SceneChange;
  readonly robotCommands: Command;
  readonly executionChanged: Execution;
  readonly taskGraphChanged: TaskGraph;
};


export type SubscriptionBeliefChangedArgs = {
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  subject?: InputMaybe<Scalars['Term']['input']>;
  predicate?: InputMaybe<Scalars['Term']['input']>;
  object?: InputMaybe<Scalars['Term']['input']>;
  since?: InputMaybe<Scalars['Cursor']['input']>;
};


export type SubscriptionMatchChangedArgs = {
  where: ReadonlyArray<TripleInput>;
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type SubscriptionDivergenceChangedArgs = {
  agent: ReadonlyArray<Scalars['ID']['input']>;
};


export type SubscriptionSceneChangedArgs = {
  agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  interval?: InputMaybe<Scalars['Float']['input']>;
};


export type SubscriptionRobotCommandsArgs = {
  robot: Scalars['ID']['input'];
};


export type SubscriptionExecutionChangedArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
};


export type SubscriptionTaskGraphChangedArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
};

export type TripleInput = {
  readonly subject: Scalars['Term']['input'];
  readonly predicate: Scalars['Term']['input'];
  readonly object: Scalars['Term']['input'];
};

export type Triple = {
  readonly subject: Scalars['Term']['output'];
  readonly predicate: Scalars['Term']['output'];
  readonly object: Scalars['Term']['output'];
};

export type Fact = {
  readonly subject: Scalars['Term']['output'];
  readonly predicate: Scalars['Term']['output'];
  readonly object: Scalars['Term']['output'];
  readonly inferred: Scalars['Boolean']['output'];
  readonly sources: ReadonlyArray<Scalars['String']['output']>;
};

export type Truth =
  | 'TRUE'
  | 'FALSE'
  | 'UNKNOWN';

export type RdfFormat =
  | 'TURTLE'
  | 'N_TRIPLES'
  | 'N_QUADS'
  | 'TRIG'
  | 'N3'
  | 'RDF_XML'
  | 'JSON_LD';

export type Derivation = {
  readonly fact: Fact;
  readonly rule?: Maybe<Scalars['String']['output']>;
  readonly premises: ReadonlyArray<Derivation>;
};

export type Conflict = {
  readonly message: Scalars['String']['output'];
  readonly facts: ReadonlyArray<Fact>;
};

export type Entity = {
  readonly id: Scalars['Term']['output'];
  readonly iri: Scalars['String']['output'];
  readonly label?: Maybe<Scalars['String']['output']>;
  readonly types: ReadonlyArray<Entity>;
  readonly facts: ReadonlyArray<Fact>;
  readonly related: ReadonlyArray<Entity>;
};


export type EntityLabelArgs = {
  language?: InputMaybe<Scalars['String']['input']>;
};


export type EntityTypesArgs = {
  direct?: InputMaybe<Scalars['Boolean']['input']>;
};


export type EntityFactsArgs = {
  predicate?: InputMaybe<Scalars['Term']['input']>;
};


export type EntityRelatedArgs = {
  predicate: Scalars['Term']['input'];
  inverse?: InputMaybe<Scalars['Boolean']['input']>;
};

export type Episode = {
  readonly fact: Triple;
  readonly from: Scalars['DateTime']['output'];
  readonly to?: Maybe<Scalars['DateTime']['output']>;
  readonly sources: ReadonlyArray<Scalars['String']['output']>;
  readonly beganEarlier: Scalars['Boolean']['output'];
};

export type PastAction = {
  readonly time: Scalars['DateTime']['output'];
  readonly agents: ReadonlyArray<Scalars['ID']['output']>;
  readonly name: Scalars['String']['output'];
  readonly arguments: ReadonlyArray<Scalars['Term']['output']>;
  readonly utterance?: Maybe<Scalars['String']['output']>;
  readonly facts: ReadonlyArray<Triple>;
  readonly execution?: Maybe<Scalars['ID']['output']>;
};

export type Revision = {
  readonly cursor: Scalars['Cursor']['output'];
  readonly changes: ReadonlyArray<Change>;
  readonly warnings: ReadonlyArray<Scalars['String']['output']>;
};

export type Change = {
  readonly cursor: Scalars['Cursor']['output'];
  readonly time: Scalars['DateTime']['output'];
  readonly agent: ReadonlyArray<Scalars['ID']['output']>;
  readonly added: ReadonlyArray<Fact>;
  readonly removed: ReadonlyArray<Fact>;
};

export type MatchChange = {
  readonly cursor: Scalars['Cursor']['output'];
  readonly added: ReadonlyArray<Scalars['JSON']['output']>;
  readonly removed: ReadonlyArray<Scalars['JSON']['output']>;
};

export type LoadReport = {
  readonly name: Scalars['String']['output'];
  readonly triples: Scalars['Int']['output'];
  readonly rules: Scalars['Int']['output'];
  readonly warnings: ReadonlyArray<Scalars['String']['output']>;
  readonly conflicts: ReadonlyArray<Conflict>;
};

export type AgentKind =
  | 'HUMAN'
  | 'ROBOT';

export type Agent = {
  readonly id: Scalars['ID']['output'];
  readonly kind: AgentKind;
};

export type DivergenceKind =
  | 'FALSE_BELIEF'
  | 'UNAWARE';

export type Divergence = {
  readonly kind: DivergenceKind;
  readonly fact: Triple;
};

export type DivergenceChange = {
  readonly cursor: Scalars['Cursor']['output'];
  readonly appeared: ReadonlyArray<Divergence>;
  readonly resolved: ReadonlyArray<Divergence>;
};

export type BodyInput = {
  readonly id: Scalars['ID']['input'];
  readonly type?: InputMaybe<Scalars['Term']['input']>;
  readonly shape?: InputMaybe<ShapeInput>;
  readonly position?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly orientation?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly yaw?: InputMaybe<Scalars['Float']['input']>;
  readonly posture?: InputMaybe<Posture>;
  readonly lookAt?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly head?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly leftHand?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly rightHand?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly joints?: InputMaybe<Scalars['JSON']['input']>;
  readonly transparent?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ShapeInput = {
  readonly box?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly container?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly cylinder?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly sphere?: InputMaybe<Scalars['Float']['input']>;
  readonly area?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly mesh?: InputMaybe<Scalars['String']['input']>;
  readonly urdf?: InputMaybe<Scalars['String']['input']>;
  readonly parts?: InputMaybe<ReadonlyArray<PartInput>>;
};

export type PartInput = {
  readonly shape: ShapeInput;
  readonly position?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly orientation?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
};

export type Posture =
  | 'STANDING'
  | 'SITTING';

export type Body = {
  readonly id: Scalars['ID']['output'];
  readonly type?: Maybe<Scalars['Term']['output']>;
  readonly position: ReadonlyArray<Scalars['Float']['output']>;
  readonly orientation: ReadonlyArray<Scalars['Float']['output']>;
  readonly shape?: Maybe<Scalars['JSON']['output']>;
  readonly transparent: Scalars['Boolean']['output'];
  readonly isArea: Scalars['Boolean']['output'];
  readonly posture?: Maybe<Posture>;
  readonly figure?: Maybe<Figure>;
  readonly solids: ReadonlyArray<Solid>;
  readonly joints?: Maybe<Scalars['JSON']['output']>;
  readonly links: ReadonlyArray<Link>;
  readonly isSupport: Scalars['Boolean']['output'];
  readonly isContainer: Scalars['Boolean']['output'];
};

export type Link = {
  readonly name: Scalars['String']['output'];
  readonly position: ReadonlyArray<Scalars['Float']['output']>;
  readonly orientation: ReadonlyArray<Scalars['Float']['output']>;
};

export type Figure = {
  readonly eye: ReadonlyArray<Scalars['Float']['output']>;
  readonly gaze: ReadonlyArray<Scalars['Float']['output']>;
  readonly fieldOfView: ReadonlyArray<Scalars['Float']['output']>;
  readonly hip: ReadonlyArray<Scalars['Float']['output']>;
  readonly shoulders: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
  readonly leftHand?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly rightHand?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
};

export type SolidKind =
  | 'BOX'
  | 'CYLINDER'
  | 'SPHERE'
  | 'MESH';

export type Solid = {
  readonly kind: SolidKind;
  readonly size: ReadonlyArray<Scalars['Float']['output']>;
  readonly position: ReadonlyArray<Scalars['Float']['output']>;
  readonly orientation: ReadonlyArray<Scalars['Float']['output']>;
  readonly mesh?: Maybe<Scalars['ID']['output']>;
};

export type SceneChange = {
  readonly upserted: ReadonlyArray<Body>;
  readonly moved: ReadonlyArray<Body>;
  readonly removed: ReadonlyArray<Scalars['ID']['output']>;
};

export type AbilityKind =
  | 'SEE'
  | 'REACH'
  | 'GRASP';

export type Effort =
  | 'NONE'
  | 'LIMB'
  | 'TORSO'
  | 'WHOLE_BODY'
  | 'DISPLACEMENT'
  | 'IMPOSSIBLE';

export type Ability = {
  readonly effort: Effort;
  readonly blockers: ReadonlyArray<Scalars['Term']['output']>;
  readonly visibility?: Maybe<Scalars['Float']['output']>;
};

export type PlaceTask =
  | 'GIVE'
  | 'SHOW'
  | 'MAKE_ACCESSIBLE'
  | 'HIDE'
  | 'PUT_AWAY'
  | 'HIDE_AWAY';

export type Infeasible = {
  readonly reason: Scalars['String']['output'];
  readonly advice: ReadonlyArray<Scalars['String']['output']>;
};

export type Places = {
  readonly places: ReadonlyArray<Place>;
  readonly failure?: Maybe<Infeasible>;
};

export type Place = {
  readonly position: ReadonlyArray<Scalars['Float']['output']>;
  readonly support?: Maybe<Scalars['Term']['output']>;
  readonly performerEffort: Effort;
  readonly recipientEffort: Effort;
};

export type EffortMap = {
  readonly origin: ReadonlyArray<Scalars['Float']['output']>;
  readonly cell: Scalars['Float']['output'];
  readonly counts: ReadonlyArray<Scalars['Int']['output']>;
  readonly efforts: Scalars['String']['output'];
};

export type Reference = {
  readonly found: Scalars['Boolean']['output'];
  readonly triples: ReadonlyArray<Triple>;
  readonly text?: Maybe<Scalars['String']['output']>;
  readonly cost?: Maybe<Scalars['Float']['output']>;
  readonly complete: Scalars['Boolean']['output'];
  readonly distractors: ReadonlyArray<Scalars['Term']['output']>;
};

export type Interpretation = {
  readonly action?: Maybe<Scalars['String']['output']>;
  readonly triples: ReadonlyArray<Triple>;
  readonly candidates: ReadonlyArray<Scalars['Term']['output']>;
  readonly question?: Maybe<Scalars['String']['output']>;
  readonly unknownWords: ReadonlyArray<Scalars['String']['output']>;
  readonly destination?: Maybe<Destination>;
  readonly recipient?: Maybe<Scalars['Term']['output']>;
  readonly answer?: Maybe<Scalars['String']['output']>;
  readonly passedOver?: Maybe<ReadonlyArray<Scalars['Term']['output']>>;
};

export type Destination = {
  readonly property: Scalars['Term']['output'];
  readonly triples: ReadonlyArray<Triple>;
  readonly candidates: ReadonlyArray<Scalars['Term']['output']>;
  readonly question?: Maybe<Scalars['String']['output']>;
};

export type TaskInput = {
  readonly name: Scalars['String']['input'];
  readonly arguments?: InputMaybe<ReadonlyArray<Scalars['Term']['input']>>;
};

export type PlanOptions = {
  readonly selection?: InputMaybe<PlanSelection>;
  readonly starts?: InputMaybe<AgentKind>;
  readonly concurrent?: InputMaybe<Scalars['Boolean']['input']>;
  readonly delay?: InputMaybe<Scalars['Boolean']['input']>;
  readonly firstPlan?: InputMaybe<Scalars['Boolean']['input']>;
  readonly exhaustive?: InputMaybe<Scalars['Boolean']['input']>;
  readonly branching?: InputMaybe<Scalars['Int']['input']>;
  readonly seed?: InputMaybe<Scalars['Int']['input']>;
  readonly language?: InputMaybe<Scalars['String']['input']>;
};

export type PlanSelection =
  | 'EXPECTED'
  | 'WORST_CASE';

export type Domain = {
  readonly name: Scalars['String']['output'];
  readonly tasks: ReadonlyArray<Scalars['String']['output']>;
  readonly actions: ReadonlyArray<Scalars['String']['output']>;
  readonly signatures: ReadonlyArray<Signature>;
  readonly graphs: ReadonlyArray<GraphSignature>;
};

export type GraphSignature = {
  readonly name: Scalars['String']['output'];
  readonly parameters: ReadonlyArray<Scalars['String']['output']>;
};

export type Role =
  | 'ROBOT'
  | 'HUMAN'
  | 'TEAM';

export type Signature = {
  readonly name: Scalars['String']['output'];
  readonly role: Role;
  readonly parameters: ReadonlyArray<Scalars['String']['output']>;
  readonly primitive: Scalars['Boolean']['output'];
};

export type PlanStatus =
  | 'SOLVED'
  | 'RISKY'
  | 'UNSOLVABLE'
  | 'TIMEOUT'
  | 'CANCELLED';

export type Plan = {
  readonly id: Scalars['ID']['output'];
  readonly status: PlanStatus;
  readonly cost?: Maybe<Scalars['Float']['output']>;
  readonly worstCost?: Maybe<Scalars['Float']['output']>;
  readonly socialCost?: Maybe<Scalars['Float']['output']>;
  readonly branches: Scalars['Int']['output'];
  readonly first: ReadonlyArray<Scalars['ID']['output']>;
  readonly steps: ReadonlyArray<Step>;
  readonly streams?: Maybe<ReadonlyArray<Stream>>;
  readonly failure?: Maybe<Scalars['String']['output']>;
  readonly warnings: ReadonlyArray<Scalars['String']['output']>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly states?: Maybe<Scalars['Int']['output']>;
  readonly leaves?: Maybe<Scalars['Int']['output']>;
  readonly manipulations?: Maybe<Scalars['Int']['output']>;
  readonly alternatives?: Maybe<Scalars['Int']['output']>;
  readonly svg: Scalars['String']['output'];
};

export type Stream = {
  readonly agent: Scalars['ID']['output'];
  readonly steps: ReadonlyArray<Scalars['ID']['output']>;
};

export type Step = {
  readonly id: Scalars['ID']['output'];
  readonly agent?: Maybe<Scalars['ID']['output']>;
  readonly agents?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly name: Scalars['String']['output'];
  readonly arguments: ReadonlyArray<Scalars['Term']['output']>;
  readonly primitive: Scalars['Boolean']['output'];
  readonly cost?: Maybe<Scalars['Float']['output']>;
  readonly utterance?: Maybe<Scalars['String']['output']>;
  readonly next: ReadonlyArray<Scalars['ID']['output']>;
  readonly parent?: Maybe<Scalars['ID']['output']>;
  readonly method?: Maybe<Scalars['String']['output']>;
  readonly probability?: Maybe<Scalars['Float']['output']>;
  readonly deadEnd?: Maybe<Scalars['Boolean']['output']>;
  readonly concurrent?: Maybe<Scalars['Boolean']['output']>;
  readonly start?: Maybe<Scalars['Float']['output']>;
  readonly end?: Maybe<Scalars['Float']['output']>;
  readonly manipulation?: Maybe<Manipulation>;
};

export type ExecutionStatus =
  | 'WAITING_FOR_ROBOT'
  | 'RUNNING'
  | 'WAITING_FOR_HUMAN'
  | 'REPLANNING'
  | 'PAUSED'
  | 'SUCCEEDED'
  | 'FAILED'
  | 'CANCELLED';

export type Execution = {
  readonly id: Scalars['ID']['output'];
  readonly status: ExecutionStatus;
  readonly plan: Plan;
  readonly taskGraph?: Maybe<Scalars['ID']['output']>;
  readonly done: ReadonlyArray<Step>;
  readonly current: ReadonlyArray<Step>;
  readonly progress?: Maybe<Scalars['Float']['output']>;
  readonly motion?: Maybe<Scalars['JSON']['output']>;
  readonly message?: Maybe<Scalars['String']['output']>;
  readonly incidents: ReadonlyArray<Scalars['String']['output']>;
  readonly replans: Scalars['Int']['output'];
};

export type Command = {
  readonly id: Scalars['ID']['output'];
  readonly execution: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly arguments: ReadonlyArray<Scalars['Term']['output']>;
  readonly utterance?: Maybe<Scalars['String']['output']>;
  readonly parameters?: Maybe<Scalars['JSON']['output']>;
  readonly revision: Scalars['Int']['output'];
  readonly deadline: Scalars['DateTime']['output'];
  readonly cancel: Scalars['Boolean']['output'];
};

export type CommandStatus =
  | 'RUNNING'
  | 'SUCCEEDED'
  | 'FAILED'
  | 'CANCELLED';

export type ComfortWeights = {
  readonly safety?: InputMaybe<Scalars['Float']['input']>;
  readonly visibility?: InputMaybe<Scalars['Float']['input']>;
  readonly hidden?: InputMaybe<Scalars['Float']['input']>;
  readonly layers?: InputMaybe<Scalars['JSON']['input']>;
};

export type Path = {
  readonly points: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
  readonly length?: Maybe<Scalars['Float']['output']>;
  readonly cost?: Maybe<Scalars['Float']['output']>;
  readonly revised?: Maybe<Scalars['Boolean']['output']>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type Purpose =
  | 'SEE'
  | 'TALK'
  | 'HAND_OVER'
  | 'REACH'
  | 'ENTER';

export type Standpoint = {
  readonly pose?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly path: Path;
  readonly lookAt?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly visibility?: Maybe<Scalars['Float']['output']>;
  readonly failure?: Maybe<Infeasible>;
};

export type CostMap = {
  readonly origin: ReadonlyArray<Scalars['Float']['output']>;
  readonly cell: Scalars['Float']['output'];
  readonly counts: ReadonlyArray<Scalars['Int']['output']>;
  readonly costs: ReadonlyArray<Maybe<Scalars['Float']['output']>>;
  readonly layers: ReadonlyArray<Scalars['String']['output']>;
};

export type JointSolution = {
  readonly hand?: Maybe<Scalars['String']['output']>;
  readonly joints?: Maybe<Scalars['JSON']['output']>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type ArmMotion = {
  readonly hand?: Maybe<Scalars['String']['output']>;
  readonly trajectory?: Maybe<Trajectory>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type Trajectory = {
  readonly jointNames: ReadonlyArray<Scalars['String']['output']>;
  readonly points: ReadonlyArray<TrajectoryPoint>;
  readonly duration: Scalars['Float']['output'];
};

export type TrajectoryPoint = {
  readonly time: Scalars['Float']['output'];
  readonly positions: ReadonlyArray<Scalars['Float']['output']>;
  readonly velocities: ReadonlyArray<Scalars['Float']['output']>;
  readonly accelerations: ReadonlyArray<Scalars['Float']['output']>;
  readonly hand: ReadonlyArray<Scalars['Float']['output']>;
  readonly base?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
};

export type OfferWeights = {
  readonly safety?: InputMaybe<Scalars['Float']['input']>;
  readonly visibility?: InputMaybe<Scalars['Float']['input']>;
  readonly comfort?: InputMaybe<Scalars['Float']['input']>;
};

export type Side =
  | 'LEFT'
  | 'RIGHT';

export type Offer = {
  readonly transferPoint?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly receivingHand?: Maybe<Side>;
  readonly toHand?: Maybe<Scalars['Boolean']['output']>;
  readonly objectPath: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
  readonly gaze: ReadonlyArray<GazePoint>;
  readonly hand?: Maybe<Scalars['String']['output']>;
  readonly trajectory?: Maybe<Trajectory>;
  readonly basePath?: Maybe<Path>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type GazePoint = {
  readonly time: Scalars['Float']['output'];
  readonly point: ReadonlyArray<Scalars['Float']['output']>;
};

export type Handover = {
  readonly transferPoint?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly giverPath?: Maybe<Path>;
  readonly receiverPath?: Maybe<Path>;
  readonly giverStandsUp?: Maybe<Scalars['Boolean']['output']>;
  readonly receiverStandsUp?: Maybe<Scalars['Boolean']['output']>;
  readonly duration?: Maybe<Scalars['Float']['output']>;
  readonly cost?: Maybe<Scalars['Float']['output']>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type RelayPreset =
  | 'SPARE_PEOPLE'
  | 'SPEED';

export type RelayWeights = {
  readonly involvement?: InputMaybe<Scalars['Float']['input']>;
  readonly time?: InputMaybe<Scalars['Float']['input']>;
  readonly comfort?: InputMaybe<Scalars['Float']['input']>;
};

export type Relay = {
  readonly moves: ReadonlyArray<RelayMove>;
  readonly handovers: ReadonlyArray<RelayHandover>;
  readonly delivery?: Maybe<Scalars['Float']['output']>;
  readonly duration?: Maybe<Scalars['Float']['output']>;
  readonly cost?: Maybe<Scalars['Float']['output']>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type MovePurpose =
  | 'CARRY'
  | 'MEET'
  | 'STEP_ASIDE'
  | 'RETURN';

export type RelayMove = {
  readonly agent: Scalars['ID']['output'];
  readonly purpose: MovePurpose;
  readonly start: Scalars['Float']['output'];
  readonly end: Scalars['Float']['output'];
  readonly standsUp: Scalars['Boolean']['output'];
  readonly points: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
  readonly times: ReadonlyArray<Scalars['Float']['output']>;
  readonly length: Scalars['Float']['output'];
};

export type RelayHandover = {
  readonly giver: Scalars['ID']['output'];
  readonly receiver: Scalars['ID']['output'];
  readonly start: Scalars['Float']['output'];
  readonly end: Scalars['Float']['output'];
  readonly giverPose: ReadonlyArray<Scalars['Float']['output']>;
  readonly receiverPose: ReadonlyArray<Scalars['Float']['output']>;
  readonly transferPoint: ReadonlyArray<Scalars['Float']['output']>;
  readonly discomfort: Scalars['Float']['output'];
};

export type SocialPath = {
  readonly path: Path;
  readonly times: ReadonlyArray<Scalars['Float']['output']>;
  readonly speed: Scalars['Float']['output'];
  readonly milestones: ReadonlyArray<Milestone>;
  readonly groups: ReadonlyArray<PedestrianGroup>;
  readonly rounds: Scalars['Int']['output'];
  readonly memory: Scalars['JSON']['output'];
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type MilestoneRule =
  | 'KEEP_SIDE'
  | 'CLEARANCE'
  | 'BLIND_CORNER'
  | 'PASS'
  | 'OVERTAKE'
  | 'KEEP_DISTANCE'
  | 'GIVE_WAY';

export type Milestone = {
  readonly position: ReadonlyArray<Scalars['Float']['output']>;
  readonly rule: MilestoneRule;
  readonly side?: Maybe<Side>;
  readonly people: ReadonlyArray<Scalars['ID']['output']>;
};

export type PedestrianGroup = {
  readonly members: ReadonlyArray<Scalars['ID']['output']>;
  readonly pose: ReadonlyArray<Scalars['Float']['output']>;
  readonly velocity: ReadonlyArray<Scalars['Float']['output']>;
};

export type GuideState =
  | 'LEADING'
  | 'SLOWING'
  | 'WAITING'
  | 'REENGAGING'
  | 'SEARCHING'
  | 'ARRIVED'
  | 'GIVEN_UP';

export type Guidance = {
  readonly state: GuideState;
  readonly commitment?: Maybe<Scalars['Float']['output']>;
  readonly speed: Scalars['Float']['output'];
  readonly path: Path;
  readonly lookAt: ReadonlyArray<Scalars['Float']['output']>;
  readonly utterance?: Maybe<Scalars['String']['output']>;
  readonly memory: Scalars['JSON']['output'];
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type PasserInput = {
  readonly agent: Scalars['ID']['input'];
  readonly goal?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly velocity?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
};

export type CoNavigation = {
  readonly command: Twist;
  readonly bands: ReadonlyArray<TimedBand>;
  readonly lookAt: ReadonlyArray<Scalars['Float']['output']>;
  readonly glancingAt?: Maybe<Scalars['ID']['output']>;
  readonly arrived: Scalars['Boolean']['output'];
  readonly waitingFor?: Maybe<Scalars['ID']['output']>;
  readonly failure?: Maybe<Infeasible>;
  readonly memory: Scalars['JSON']['output'];
  readonly milliseconds: Scalars['Float']['output'];
};

export type Twist = {
  readonly forward: Scalars['Float']['output'];
  readonly turn: Scalars['Float']['output'];
};

export type TimedBand = {
  readonly agent: Scalars['ID']['output'];
  readonly poses: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
  readonly times: ReadonlyArray<Scalars['Float']['output']>;
  readonly planned: Scalars['Boolean']['output'];
  readonly timeToGoal?: Maybe<Scalars['Float']['output']>;
  readonly progress?: Maybe<Scalars['Float']['output']>;
  readonly failure?: Maybe<Infeasible>;
};

export type GeometricAction =
  | 'PICK'
  | 'PLACE'
  | 'STACK'
  | 'PLACE_REACHABLE'
  | 'NAVIGATE'
  | 'HAND_OVER'
  | 'SHOW'
  | 'GIVE'
  | 'MAKE_ACCESSIBLE'
  | 'HIDE'
  | 'PUT_AWAY'
  | 'HIDE_AWAY'
  | 'PERFORM';

export type Approach =
  | 'TOP'
  | 'SIDE';

export type PlacementInput = {
  readonly position: ReadonlyArray<Scalars['Float']['input']>;
  readonly orientation: ReadonlyArray<Scalars['Float']['input']>;
};

export type GeometricActionInput = {
  readonly action: GeometricAction;
  readonly agent: Scalars['ID']['input'];
  readonly object?: InputMaybe<Scalars['Term']['input']>;
  readonly support?: InputMaybe<Scalars['Term']['input']>;
  readonly recipient?: InputMaybe<Scalars['ID']['input']>;
  readonly target?: InputMaybe<Scalars['Term']['input']>;
  readonly task?: InputMaybe<Scalars['Term']['input']>;
  readonly constraints?: InputMaybe<ReadonlyArray<TripleInput>>;
  readonly forbidden?: InputMaybe<ReadonlyArray<TripleInput>>;
  readonly maxEffort?: InputMaybe<Effort>;
  readonly recipientEffort?: InputMaybe<Effort>;
  readonly hand?: InputMaybe<Scalars['String']['input']>;
  readonly approach?: InputMaybe<Approach>;
  readonly grasps?: InputMaybe<ReadonlyArray<PlacementInput>>;
  readonly position?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly orientation?: InputMaybe<ReadonlyArray<Scalars['Float']['input']>>;
  readonly mayDrop?: InputMaybe<Scalars['Boolean']['input']>;
  readonly rest?: InputMaybe<Scalars['JSON']['input']>;
  readonly ranked?: InputMaybe<Scalars['Int']['input']>;
};

export type Manipulations = {
  readonly solutions: ReadonlyArray<ManipulationSequence>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type ManipulationSequence = {
  readonly steps: ReadonlyArray<Manipulation>;
  readonly cost: Scalars['Float']['output'];
};

export type Manipulation = {
  readonly action: GeometricAction;
  readonly agent: Scalars['ID']['output'];
  readonly object?: Maybe<Scalars['Term']['output']>;
  readonly support?: Maybe<Scalars['Term']['output']>;
  readonly recipient?: Maybe<Scalars['ID']['output']>;
  readonly target?: Maybe<Scalars['Term']['output']>;
  readonly hand?: Maybe<Scalars['String']['output']>;
  readonly grasp?: Maybe<Grasp>;
  readonly placement?: Maybe<Placement>;
  readonly effort: Effort;
  readonly recipientEffort?: Maybe<Effort>;
  readonly cost: Scalars['Float']['output'];
  readonly stages: ReadonlyArray<Stage>;
  readonly added: ReadonlyArray<Triple>;
  readonly removed: ReadonlyArray<Triple>;
};

export type Placement = {
  readonly position: ReadonlyArray<Scalars['Float']['output']>;
  readonly orientation: ReadonlyArray<Scalars['Float']['output']>;
};

export type Grasp = {
  readonly position: ReadonlyArray<Scalars['Float']['output']>;
  readonly orientation: ReadonlyArray<Scalars['Float']['output']>;
  readonly width: Scalars['Float']['output'];
};

export type StageName =
  | 'OPEN'
  | 'APPROACH'
  | 'ENGAGE'
  | 'CLOSE'
  | 'LIFT'
  | 'CARRY'
  | 'LOWER'
  | 'RETREAT'
  | 'WITHDRAW'
  | 'DRIVE';

export type Stage = {
  readonly name: StageName;
  readonly agent: Scalars['ID']['output'];
  readonly effort: Effort;
  readonly hand?: Maybe<Scalars['String']['output']>;
  readonly position?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly orientation?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly joints?: Maybe<Scalars['JSON']['output']>;
  readonly bodies: Scalars['JSON']['output'];
  readonly trajectory?: Maybe<Trajectory>;
  readonly path?: Maybe<Path>;
};

export type Room = {
  readonly fits: Scalars['Boolean']['output'];
  readonly position?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly size?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly blockers: ReadonlyArray<Scalars['Term']['output']>;
  readonly milliseconds: Scalars['Float']['output'];
};

export type CapInput = {
  readonly agent: Scalars['ID']['input'];
  readonly maxEffort: Effort;
};

export type SceneInput = {
  readonly snapshot?: InputMaybe<Scalars['String']['input']>;
  readonly agent?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly upsert?: InputMaybe<ReadonlyArray<BodyInput>>;
  readonly remove?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

export type Affordances = {
  readonly taskability: ReadonlyArray<Taskability>;
  readonly manipulability: ReadonlyArray<Manipulability>;
  readonly edges: ReadonlyArray<AffordanceEdge>;
  readonly milliseconds: Scalars['Float']['output'];
};

export type Taskability = {
  readonly task: PlaceTask;
  readonly performer: Scalars['ID']['output'];
  readonly recipient: Scalars['ID']['output'];
  readonly performerEffort: Effort;
  readonly recipientEffort: Effort;
  readonly positions: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
};

export type Handling =
  | 'TOUCH'
  | 'PICK'
  | 'PUT_ONTO'
  | 'PUT_INTO';

export type Manipulability = {
  readonly agent: Scalars['ID']['output'];
  readonly action: Handling;
  readonly object: Scalars['Term']['output'];
  readonly effort: Effort;
};

export type AffordanceEdge = {
  readonly from: Scalars['String']['output'];
  readonly to: Scalars['String']['output'];
  readonly agent: Scalars['ID']['output'];
  readonly action: Scalars['String']['output'];
  readonly effort: Effort;
};

export type Transfer = {
  readonly steps: ReadonlyArray<TransferStep>;
  readonly manipulations: ReadonlyArray<Manipulation>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type TransferStep = {
  readonly agent: Scalars['ID']['output'];
  readonly action: Scalars['String']['output'];
  readonly effort: Effort;
  readonly position?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
};

export type HelpTask =
  | 'GIVE'
  | 'MAKE_ACCESSIBLE';

export type Proposal = {
  readonly task?: Maybe<HelpTask>;
  readonly position?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly support?: Maybe<Scalars['Term']['output']>;
  readonly effort?: Maybe<Effort>;
  readonly unaidedEffort?: Maybe<Effort>;
  readonly utterance?: Maybe<Scalars['String']['output']>;
  readonly gaze: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
  readonly stages: ReadonlyArray<Stage>;
  readonly milliseconds: Scalars['Float']['output'];
  readonly failure?: Maybe<Infeasible>;
};

export type Explanation = {
  readonly displacements: ReadonlyArray<Displacement>;
  readonly abilities: ReadonlyArray<AbilityChange>;
  readonly milliseconds: Scalars['Float']['output'];
};

export type DisplacementKind =
  | 'MOVED'
  | 'APPEARED'
  | 'VANISHED';

export type Displacement = {
  readonly object: Scalars['Term']['output'];
  readonly kind: DisplacementKind;
  readonly from?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly to?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly carrier?: Maybe<Scalars['Term']['output']>;
  readonly actions: ReadonlyArray<TransferStep>;
  readonly guess?: Maybe<Guess>;
};

export type Guess = {
  readonly position: ReadonlyArray<Scalars['Float']['output']>;
  readonly support?: Maybe<Scalars['Term']['output']>;
  readonly behind?: Maybe<Scalars['Term']['output']>;
};

export type EffortChange =
  | 'GAINED'
  | 'LOST'
  | 'EASIER'
  | 'HARDER';

export type AbilityChange = {
  readonly agent: Scalars['ID']['output'];
  readonly object: Scalars['Term']['output'];
  readonly ability: AbilityKind;
  readonly change: EffortChange;
  readonly before: Effort;
  readonly after: Effort;
};

export type LearntTask = {
  readonly name: Scalars['Term']['output'];
  readonly demonstrations: Scalars['Int']['output'];
  readonly effects: ReadonlyArray<LearntEffect>;
  readonly clause: ReadonlyArray<LearntEffect>;
  readonly questions: ReadonlyArray<Question>;
};

export type LearntEffect = {
  readonly feature: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
};

export type Question = {
  readonly feature: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
  readonly dissenting: ReadonlyArray<Scalars['Int']['output']>;
  readonly text: Scalars['String']['output'];
};

export type TaskGraphStatus =
  | 'RUNNING'
  | 'SOLVED'
  | 'FAILED';

export type TaskGraph = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly status: TaskGraphStatus;
  readonly failure?: Maybe<Scalars['String']['output']>;
  readonly suggestions: ReadonlyArray<Suggestion>;
  readonly warnings: ReadonlyArray<Scalars['String']['output']>;
  readonly strands: ReadonlyArray<Strand>;
  readonly branches: ReadonlyArray<Branch>;
  readonly assignments: ReadonlyArray<Assignment>;
  readonly execution?: Maybe<Execution>;
  readonly planningMilliseconds: Scalars['Float']['output'];
  readonly simulationMilliseconds: Scalars['Float']['output'];
  readonly svg: Scalars['String']['output'];
};

export type Suggestion = {
  readonly arc: Scalars['String']['output'];
  readonly cost: Scalars['Float']['output'];
  readonly lower?: Maybe<Scalars['String']['output']>;
};

export type Strand = {
  readonly name: Scalars['String']['output'];
  readonly status: TaskGraphStatus;
  readonly depth: Scalars['Int']['output'];
  readonly suggestions: ReadonlyArray<Suggestion>;
  readonly solved: ReadonlyArray<Scalars['String']['output']>;
  readonly discarded: ReadonlyArray<Discard>;
  readonly awaited: ReadonlyArray<Scalars['String']['output']>;
};

export type Discard = {
  readonly arc: Scalars['String']['output'];
  readonly reason: Scalars['String']['output'];
};

export type BranchKind =
  | 'TEACH'
  | 'REDO'
  | 'RETRY'
  | 'RESTART';

export type Branch = {
  readonly kind: BranchKind;
  readonly strand: Scalars['String']['output'];
  readonly arc?: Maybe<Scalars['String']['output']>;
  readonly reason?: Maybe<Scalars['String']['output']>;
};

export type Assignment = {
  readonly robot: Scalars['ID']['output'];
  readonly target: Scalars['Term']['output'];
  readonly utility: Scalars['Float']['output'];
};

export type ObstacleWeights = {
  readonly target?: InputMaybe<Scalars['Float']['input']>;
  readonly robot?: InputMaybe<Scalars['Float']['input']>;
  readonly size?: InputMaybe<Scalars['Float']['input']>;
};

export type Obstruction = {
  readonly angles?: Maybe<ReadonlyArray<Scalars['Float']['output']>>;
  readonly neighbours: ReadonlyArray<Neighbour>;
  readonly failure?: Maybe<Infeasible>;
  readonly milliseconds: Scalars['Float']['output'];
};

export type Neighbour = {
  readonly object: Scalars['Term']['output'];
  readonly inTheWay: Scalars['Boolean']['output'];
  readonly toTarget: Scalars['Float']['output'];
  readonly toAgent: Scalars['Float']['output'];
  readonly size: Scalars['Float']['output'];
};



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Term: ResolverTypeWrapper<Scalars['Term']['output']>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Cursor: ResolverTypeWrapper<Scalars['Cursor']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  TripleInput: TripleInput;
  Triple: ResolverTypeWrapper<Triple>;
  Fact: ResolverTypeWrapper<Fact>;
  Truth: Truth;
  RdfFormat: RdfFormat;
  Derivation: ResolverTypeWrapper<Derivation>;
  Conflict: ResolverTypeWrapper<Conflict>;
  Entity: ResolverTypeWrapper<WorldEntity>;
  Episode: ResolverTypeWrapper<Episode>;
  PastAction: ResolverTypeWrapper<PastAction>;
  Revision: ResolverTypeWrapper<Revision>;
  Change: ResolverTypeWrapper<Change>;
  MatchChange: ResolverTypeWrapper<MatchChange>;
  LoadReport: ResolverTypeWrapper<LoadReport>;
  AgentKind: AgentKind;
  Agent: ResolverTypeWrapper<Agent>;
  DivergenceKind: DivergenceKind;
  Divergence: ResolverTypeWrapper<Divergence>;
  DivergenceChange: ResolverTypeWrapper<DivergenceChange>;
  BodyInput: BodyInput;
  ShapeInput: ShapeInput;
  PartInput: PartInput;
  Posture: Posture;
  Body: ResolverTypeWrapper<BodyReport>;
  Link: ResolverTypeWrapper<Link>;
  Figure: ResolverTypeWrapper<Figure>;
  SolidKind: SolidKind;
  Solid: ResolverTypeWrapper<Solid>;
  SceneChange: ResolverTypeWrapper<Omit<SceneChange, 'upserted' | 'moved'> & { upserted: ReadonlyArray<ResolversTypes['Body']>, moved: ReadonlyArray<ResolversTypes['Body']> }>;
  AbilityKind: AbilityKind;
  Effort: Effort;
  Ability: ResolverTypeWrapper<Ability>;
  PlaceTask: PlaceTask;
  Infeasible: ResolverTypeWrapper<Infeasible>;
  Places: ResolverTypeWrapper<Places>;
  Place: ResolverTypeWrapper<Place>;
  EffortMap: ResolverTypeWrapper<EffortMap>;
  Reference: ResolverTypeWrapper<Reference>;
  Interpretation: ResolverTypeWrapper<Interpretation>;
  Destination: ResolverTypeWrapper<Destination>;
  TaskInput: TaskInput;
  PlanOptions: PlanOptions;
  PlanSelection: PlanSelection;
  Domain: ResolverTypeWrapper<Domain>;
  GraphSignature: ResolverTypeWrapper<GraphSignature>;
  Role: Role;
  Signature: ResolverTypeWrapper<Signature>;
  PlanStatus: PlanStatus;
  Plan: ResolverTypeWrapper<PlannerPlan>;
  Stream: ResolverTypeWrapper<Stream>;
  Step: ResolverTypeWrapper<Omit<Step, 'manipulation'> & { manipulation?: Maybe<ResolversTypes['Manipulation']> }>;
  ExecutionStatus: ExecutionStatus;
  Execution: ResolverTypeWrapper<Omit<Execution, 'plan' | 'done' | 'current'> & { plan: ResolversTypes['Plan'], done: ReadonlyArray<ResolversTypes['Step']>, current: ReadonlyArray<ResolversTypes['Step']> }>;
  Command: ResolverTypeWrapper<Command>;
  CommandStatus: CommandStatus;
  ComfortWeights: ComfortWeights;
  Path: ResolverTypeWrapper<Path>;
  Purpose: Purpose;
  Standpoint: ResolverTypeWrapper<Standpoint>;
  CostMap: ResolverTypeWrapper<CostMap>;
  JointSolution: ResolverTypeWrapper<JointSolution>;
  ArmMotion: ResolverTypeWrapper<ArmMotion>;
  Trajectory: ResolverTypeWrapper<Trajectory>;
  TrajectoryPoint: ResolverTypeWrapper<TrajectoryPoint>;
  OfferWeights: OfferWeights;
  Side: Side;
  Offer: ResolverTypeWrapper<Offer>;
  GazePoint: ResolverTypeWrapper<GazePoint>;
  Handover: ResolverTypeWrapper<Handover>;
  RelayPreset: RelayPreset;
  RelayWeights: RelayWeights;
  Relay: ResolverTypeWrapper<Relay>;
  MovePurpose: MovePurpose;
  RelayMove: ResolverTypeWrapper<RelayMove>;
  RelayHandover: ResolverTypeWrapper<RelayHandover>;
  SocialPath: ResolverTypeWrapper<SocialPath>;
  MilestoneRule: MilestoneRule;
  Milestone: ResolverTypeWrapper<Milestone>;
  PedestrianGroup: ResolverTypeWrapper<PedestrianGroup>;
  GuideState: GuideState;
  Guidance: ResolverTypeWrapper<Guidance>;
  PasserInput: PasserInput;
  CoNavigation: ResolverTypeWrapper<CoNavigation>;
  Twist: ResolverTypeWrapper<Twist>;
  TimedBand: ResolverTypeWrapper<TimedBand>;
  GeometricAction: GeometricAction;
  Approach: Approach;
  PlacementInput: PlacementInput;
  GeometricActionInput: GeometricActionInput;
  Manipulations: ResolverTypeWrapper<Omit<Manipulations, 'solutions'> & { solutions: ReadonlyArray<ResolversTypes['ManipulationSequence']> }>;
  ManipulationSequence: ResolverTypeWrapper<Omit<ManipulationSequence, 'steps'> & { steps: ReadonlyArray<ResolversTypes['Manipulation']> }>;
  Manipulation: ResolverTypeWrapper<Omit<Manipulation, 'stages'> & { stages: ReadonlyArray<ResolversTypes['Stage']> }>;
  Placement: ResolverTypeWrapper<Placement>;
  Grasp: ResolverTypeWrapper<Grasp>;
  StageName: StageName;
  Stage: ResolverTypeWrapper<MotionStage>;
  Room: ResolverTypeWrapper<Room>;
  CapInput: CapInput;
  SceneInput: SceneInput;
  Affordances: ResolverTypeWrapper<Affordances>;
  Taskability: ResolverTypeWrapper<Taskability>;
  Handling: Handling;
  Manipulability: ResolverTypeWrapper<Manipulability>;
  AffordanceEdge: ResolverTypeWrapper<AffordanceEdge>;
  Transfer: ResolverTypeWrapper<Omit<Transfer, 'manipulations'> & { manipulations: ReadonlyArray<ResolversTypes['Manipulation']> }>;
  TransferStep: ResolverTypeWrapper<TransferStep>;
  HelpTask: HelpTask;
  Proposal: ResolverTypeWrapper<Omit<Proposal, 'stages'> & { stages: ReadonlyArray<ResolversTypes['Stage']> }>;
  Explanation: ResolverTypeWrapper<Explanation>;
  DisplacementKind: DisplacementKind;
  Displacement: ResolverTypeWrapper<Displacement>;
  Guess: ResolverTypeWrapper<Guess>;
  EffortChange: EffortChange;
  AbilityChange: ResolverTypeWrapper<AbilityChange>;
  LearntTask: ResolverTypeWrapper<LearntTask>;
  LearntEffect: ResolverTypeWrapper<LearntEffect>;
  Question: ResolverTypeWrapper<Question>;
  TaskGraphStatus: TaskGraphStatus;
  TaskGraph: ResolverTypeWrapper<WorldTaskGraph>;
  Suggestion: ResolverTypeWrapper<Suggestion>;
  Strand: ResolverTypeWrapper<Strand>;
  Discard: ResolverTypeWrapper<Discard>;
  BranchKind: BranchKind;
  Branch: ResolverTypeWrapper<Branch>;
  Assignment: ResolverTypeWrapper<Assignment>;
  ObstacleWeights: ObstacleWeights;
  Obstruction: ResolverTypeWrapper<Obstruction>;
  Neighbour: ResolverTypeWrapper<Neighbour>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Term: Scalars['Term']['output'];
  JSON: Scalars['JSON']['output'];
  DateTime: Scalars['DateTime']['output'];
  Cursor: Scalars['Cursor']['output'];
  Query: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  Boolean: Scalars['Boolean']['output'];
  Int: Scalars['Int']['output'];
  String: Scalars['String']['output'];
  Float: Scalars['Float']['output'];
  Mutation: Record<PropertyKey, never>;
  Subscription: Record<PropertyKey, never>;
  TripleInput: TripleInput;
  Triple: Triple;
  Fact: Fact;
  Derivation: Derivation;
  Conflict: Conflict;
  Entity: WorldEntity;
  Episode: Episode;
  PastAction: PastAction;
  Revision: Revision;
  Change: Change;
  MatchChange: MatchChange;
  LoadReport: LoadReport;
  Agent: Agent;
  Divergence: Divergence;
  DivergenceChange: DivergenceChange;
  BodyInput: BodyInput;
  ShapeInput: ShapeInput;
  PartInput: PartInput;
  Body: BodyReport;
  Link: Link;
  Figure: Figure;
  Solid: Solid;
  SceneChange: Omit<SceneChange, 'upserted' | 'moved'> & { upserted: ReadonlyArray<ResolversParentTypes['Body']>, moved: ReadonlyArray<ResolversParentTypes['Body']> };
  Ability: Ability;
  Infeasible: Infeasible;
  Places: Places;
  Place: Place;
  EffortMap: EffortMap;
  Reference: Reference;
  Interpretation: Interpretation;
  Destination: Destination;
  TaskInput: TaskInput;
  PlanOptions: PlanOptions;
  Domain: Domain;
  GraphSignature: GraphSignature;
  Signature: Signature;
  Plan: PlannerPlan;
  Stream: Stream;
  Step: Omit<Step, 'manipulation'> & { manipulation?: Maybe<ResolversParentTypes['Manipulation']> };
  Execution: Omit<Execution, 'plan' | 'done' | 'current'> & { plan: ResolversParentTypes['Plan'], done: ReadonlyArray<ResolversParentTypes['Step']>, current: ReadonlyArray<ResolversParentTypes['Step']> };
  Command: Command;
  ComfortWeights: ComfortWeights;
  Path: Path;
  Standpoint: Standpoint;
  CostMap: CostMap;
  JointSolution: JointSolution;
  ArmMotion: ArmMotion;
  Trajectory: Trajectory;
  TrajectoryPoint: TrajectoryPoint;
  OfferWeights: OfferWeights;
  Offer: Offer;
  GazePoint: GazePoint;
  Handover: Handover;
  RelayWeights: RelayWeights;
  Relay: Relay;
  RelayMove: RelayMove;
  RelayHandover: RelayHandover;
  SocialPath: SocialPath;
  Milestone: Milestone;
  PedestrianGroup: PedestrianGroup;
  Guidance: Guidance;
  PasserInput: PasserInput;
  CoNavigation: CoNavigation;
  Twist: Twist;
  TimedBand: TimedBand;
  PlacementInput: PlacementInput;
  GeometricActionInput: GeometricActionInput;
  Manipulations: Omit<Manipulations, 'solutions'> & { solutions: ReadonlyArray<ResolversParentTypes['ManipulationSequence']> };
  ManipulationSequence: Omit<ManipulationSequence, 'steps'> & { steps: ReadonlyArray<ResolversParentTypes['Manipulation']> };
  Manipulation: Omit<Manipulation, 'stages'> & { stages: ReadonlyArray<ResolversParentTypes['Stage']> };
  Placement: Placement;
  Grasp: Grasp;
  Stage: MotionStage;
  Room: Room;
  CapInput: CapInput;
  SceneInput: SceneInput;
  Affordances: Affordances;
  Taskability: Taskability;
  Manipulability: Manipulability;
  AffordanceEdge: AffordanceEdge;
  Transfer: Omit<Transfer, 'manipulations'> & { manipulations: ReadonlyArray<ResolversParentTypes['Manipulation']> };
  TransferStep: TransferStep;
  Proposal: Omit<Proposal, 'stages'> & { stages: ReadonlyArray<ResolversParentTypes['Stage']> };
  Explanation: Explanation;
  Displacement: Displacement;
  Guess: Guess;
  AbilityChange: AbilityChange;
  LearntTask: LearntTask;
  LearntEffect: LearntEffect;
  Question: Question;
  TaskGraph: WorldTaskGraph;
  Suggestion: Suggestion;
  Strand: Strand;
  Discard: Discard;
  Branch: Branch;
  Assignment: Assignment;
  ObstacleWeights: ObstacleWeights;
  Obstruction: Obstruction;
  Neighbour: Neighbour;
};

export interface TermScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Term'], any> {
  name: 'Term';
}

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export interface CursorScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Cursor'], any> {
  name: 'Cursor';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  facts?: Resolver<ReadonlyArray<ResolversTypes['Fact']>, ParentType, ContextType, RequireFields<QueryFactsArgs, 'inferred'>>;
  match?: Resolver<ReadonlyArray<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryMatchArgs, 'where'>>;
  holds?: Resolver<ResolversTypes['Truth'], ParentType, ContextType, RequireFields<QueryHoldsArgs, 'fact'>>;
  sparql?: Resolver<ResolversTypes['JSON'], ParentType, ContextType, RequireFields<QuerySparqlArgs, 'query'>>;
  namedQuery?: Resolver<ResolversTypes['JSON'], ParentType, ContextType, RequireFields<QueryNamedQueryArgs, 'name'>>;
  explain?: Resolver<Maybe<ResolversTypes['Derivation']>, ParentType, ContextType, RequireFields<QueryExplainArgs, 'fact'>>;
  conflicts?: Resolver<ReadonlyArray<ResolversTypes['Conflict']>, ParentType, ContextType, Partial<QueryConflictsArgs>>;
  entity?: Resolver<Maybe<ResolversTypes['Entity']>, ParentType, ContextType, RequireFields<QueryEntityArgs, 'id'>>;
  entities?: Resolver<ReadonlyArray<ResolversTypes['Entity']>, ParentType, ContextType, Partial<QueryEntitiesArgs>>;
  history?: Resolver<ReadonlyArray<ResolversTypes['Episode']>, ParentType, ContextType, Partial<QueryHistoryArgs>>;
  changes?: Resolver<ReadonlyArray<ResolversTypes['Change']>, ParentType, ContextType, RequireFields<QueryChangesArgs, 'limit'>>;
  pastActions?: Resolver<ReadonlyArray<ResolversTypes['PastAction']>, ParentType, ContextType, Partial<QueryPastActionsArgs>>;
  cursor?: Resolver<ResolversTypes['Cursor'], ParentType, ContextType>;
  export?: Resolver<ResolversTypes['String'], ParentType, ContextType, RequireFields<QueryExportArgs, 'format' | 'inferred'>>;
  mayWrite?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  agents?: Resolver<ReadonlyArray<ResolversTypes['Agent']>, ParentType, ContextType>;
  divergences?: Resolver<ReadonlyArray<ResolversTypes['Divergence']>, ParentType, ContextType, RequireFields<QueryDivergencesArgs, 'agent'>>;
  bodies?: Resolver<ReadonlyArray<ResolversTypes['Body']>, ParentType, ContextType, Partial<QueryBodiesArgs>>;
  mesh?: Resolver<ResolversTypes['String'], ParentType, ContextType, RequireFields<QueryMeshArgs, 'id'>>;
  ability?: Resolver<ResolversTypes['Ability'], ParentType, ContextType, RequireFields<QueryAbilityArgs, 'agent' | 'to' | 'target'>>;
  places?: Resolver<ResolversTypes['Places'], ParentType, ContextType, RequireFields<QueryPlacesArgs, 'task' | 'performer' | 'recipient' | 'object' | 'limit'>>;
  effortMap?: Resolver<ResolversTypes['EffortMap'], ParentType, ContextType, RequireFields<QueryEffortMapArgs, 'agent' | 'to' | 'cell'>>;
  describe?: Resolver<ResolversTypes['Reference'], ParentType, ContextType, RequireFields<QueryDescribeArgs, 'target' | 'language' | 'complete'>>;
  understand?: Resolver<ResolversTypes['Interpretation'], ParentType, ContextType, RequireFields<QueryUnderstandArgs, 'text' | 'language'>>;
  domains?: Resolver<ReadonlyArray<ResolversTypes['Domain']>, ParentType, ContextType>;
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType, RequireFields<QueryPlanArgs, 'id'>>;
  execution?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType, RequireFields<QueryExecutionArgs, 'id'>>;
  executions?: Resolver<ReadonlyArray<ResolversTypes['Execution']>, ParentType, ContextType>;
  path?: Resolver<ResolversTypes['Path'], ParentType, ContextType, RequireFields<QueryPathArgs, 'agent' | 'goal' | 'timeout'>>;
  standpoint?: Resolver<ResolversTypes['Standpoint'], ParentType, ContextType, RequireFields<QueryStandpointArgs, 'agent' | 'to' | 'target' | 'timeout'>>;
  costMap?: Resolver<ResolversTypes['CostMap'], ParentType, ContextType, RequireFields<QueryCostMapArgs, 'agent' | 'timeout'>>;
  jointsFor?: Resolver<ResolversTypes['JointSolution'], ParentType, ContextType, RequireFields<QueryJointsForArgs, 'agent' | 'position' | 'avoidCollisions' | 'seed' | 'timeout'>>;
  armMotion?: Resolver<ResolversTypes['ArmMotion'], ParentType, ContextType, RequireFields<QueryArmMotionArgs, 'agent' | 'speed' | 'seed' | 'timeout'>>;
  offer?: Resolver<ResolversTypes['Offer'], ParentType, ContextType, RequireFields<QueryOfferArgs, 'giver' | 'receiver' | 'object' | 'mayDrive' | 'toHand' | 'seed' | 'timeout'>>;
  handover?: Resolver<ResolversTypes['Handover'], ParentType, ContextType, RequireFields<QueryHandoverArgs, 'giver' | 'receiver' | 'object' | 'mobility' | 'timeout'>>;
  relay?: Resolver<ResolversTypes['Relay'], ParentType, ContextType, RequireFields<QueryRelayArgs, 'object' | 'giver' | 'receiver' | 'preset' | 'epsilon' | 'timeout'>>;
  socialPath?: Resolver<ResolversTypes['SocialPath'], ParentType, ContextType, RequireFields<QuerySocialPathArgs, 'agent' | 'goal' | 'timeout'>>;
  guide?: Resolver<ResolversTypes['Guidance'], ParentType, ContextType, RequireFields<QueryGuideArgs, 'agent' | 'person' | 'goal' | 'time' | 'language' | 'timeout'>>;
  coNavigation?: Resolver<ResolversTypes['CoNavigation'], ParentType, ContextType, RequireFields<QueryCoNavigationArgs, 'agent' | 'time' | 'timeout'>>;
  manipulate?: Resolver<ResolversTypes['Manipulations'], ParentType, ContextType, RequireFields<QueryManipulateArgs, 'actions' | 'limit' | 'trajectories' | 'branching' | 'seed' | 'timeout'>>;
  roomFor?: Resolver<ResolversTypes['Room'], ParentType, ContextType, RequireFields<QueryRoomForArgs, 'objects' | 'support' | 'timeout'>>;
  affordances?: Resolver<ResolversTypes['Affordances'], ParentType, ContextType, RequireFields<QueryAffordancesArgs, 'limit' | 'timeout'>>;
  transfer?: Resolver<ResolversTypes['Transfer'], ParentType, ContextType, RequireFields<QueryTransferArgs, 'object' | 'to' | 'timeout' | 'seed'>>;
  help?: Resolver<ResolversTypes['Proposal'], ParentType, ContextType, RequireFields<QueryHelpArgs, 'task' | 'person' | 'object' | 'robot' | 'maxEffort' | 'robotEffort' | 'initiative' | 'language' | 'seed' | 'timeout'>>;
  snapshots?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  learntTasks?: Resolver<ReadonlyArray<ResolversTypes['LearntTask']>, ParentType, ContextType>;
  taskGraph?: Resolver<Maybe<ResolversTypes['TaskGraph']>, ParentType, ContextType, RequireFields<QueryTaskGraphArgs, 'id'>>;
  taskGraphs?: Resolver<ReadonlyArray<ResolversTypes['TaskGraph']>, ParentType, ContextType>;
  obstacles?: Resolver<ResolversTypes['Obstruction'], ParentType, ContextType, RequireFields<QueryObstaclesArgs, 'agent' | 'target' | 'timeout'>>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  load?: Resolver<ResolversTypes['LoadReport'], ParentType, ContextType, RequireFields<MutationLoadArgs, 'text' | 'common'>>;
  unload?: Resolver<ResolversTypes['Revision'], ParentType, ContextType, RequireFields<MutationUnloadArgs, 'name'>>;
  revise?: Resolver<ResolversTypes['Revision'], ParentType, ContextType, RequireFields<MutationReviseArgs, 'common' | 'force'>>;
  addAgent?: Resolver<ResolversTypes['Agent'], ParentType, ContextType, RequireFields<MutationAddAgentArgs, 'id' | 'kind'>>;
  removeAgent?: Resolver<ResolversTypes['Revision'], ParentType, ContextType, RequireFields<MutationRemoveAgentArgs, 'id'>>;
  tell?: Resolver<ResolversTypes['Revision'], ParentType, ContextType, RequireFields<MutationTellArgs, 'hearer' | 'facts'>>;
  updateScene?: Resolver<ResolversTypes['Revision'], ParentType, ContextType, Partial<MutationUpdateSceneArgs>>;
  plan?: Resolver<ResolversTypes['Plan'], ParentType, ContextType, RequireFields<MutationPlanArgs, 'domain' | 'robot' | 'robotTasks' | 'timeout'>>;
  planHddl?: Resolver<ResolversTypes['Plan'], ParentType, ContextType, RequireFields<MutationPlanHddlArgs, 'domain' | 'problem' | 'timeout'>>;
  cancelPlan?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationCancelPlanArgs, 'id'>>;
  execute?: Resolver<ResolversTypes['Execution'], ParentType, ContextType, RequireFields<MutationExecuteArgs, 'plan' | 'steered'>>;
  chooseStep?: Resolver<ResolversTypes['Execution'], ParentType, ContextType, RequireFields<MutationChooseStepArgs, 'execution' | 'step'>>;
  pauseExecution?: Resolver<ResolversTypes['Execution'], ParentType, ContextType, RequireFields<MutationPauseExecutionArgs, 'id'>>;
  resumeExecution?: Resolver<ResolversTypes['Execution'], ParentType, ContextType, RequireFields<MutationResumeExecutionArgs, 'id'>>;
  cancelExecution?: Resolver<ResolversTypes['Execution'], ParentType, ContextType, RequireFields<MutationCancelExecutionArgs, 'id'>>;
  stopAll?: Resolver<ReadonlyArray<ResolversTypes['Execution']>, ParentType, ContextType, Partial<MutationStopAllArgs>>;
  reportCommand?: Resolver<ResolversTypes['Execution'], ParentType, ContextType, RequireFields<MutationReportCommandArgs, 'id' | 'status'>>;
  reportAction?: Resolver<ReadonlyArray<ResolversTypes['Execution']>, ParentType, ContextType, RequireFields<MutationReportActionArgs, 'agent' | 'name'>>;
  planTransfer?: Resolver<ResolversTypes['Plan'], ParentType, ContextType, RequireFields<MutationPlanTransferArgs, 'object' | 'to' | 'timeout' | 'seed' | 'robot' | 'language'>>;
  takeSnapshot?: Resolver<ResolversTypes['String'], ParentType, ContextType, RequireFields<MutationTakeSnapshotArgs, 'name'>>;
  dropSnapshot?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationDropSnapshotArgs, 'name'>>;
  explainChanges?: Resolver<ResolversTypes['Explanation'], ParentType, ContextType, RequireFields<MutationExplainChangesArgs, 'before' | 'timeout'>>;
  demonstrate?: Resolver<ResolversTypes['LearntTask'], ParentType, ContextType, RequireFields<MutationDemonstrateArgs, 'task' | 'object' | 'recipient' | 'before' | 'timeout'>>;
  answerQuestion?: Resolver<ResolversTypes['LearntTask'], ParentType, ContextType, RequireFields<MutationAnswerQuestionArgs, 'task' | 'feature' | 'matters'>>;
  forgetTask?: Resolver<ResolversTypes['LearntTask'], ParentType, ContextType, RequireFields<MutationForgetTaskArgs, 'task'>>;
  startTaskGraph?: Resolver<ResolversTypes['TaskGraph'], ParentType, ContextType, RequireFields<MutationStartTaskGraphArgs, 'text'>>;
  startDomainGraph?: Resolver<ResolversTypes['TaskGraph'], ParentType, ContextType, RequireFields<MutationStartDomainGraphArgs, 'domain' | 'name'>>;
  startRetrieval?: Resolver<ResolversTypes['TaskGraph'], ParentType, ContextType, RequireFields<MutationStartRetrievalArgs, 'targets' | 'storage' | 'depthLimit' | 'seed'>>;
  solveArc?: Resolver<ResolversTypes['TaskGraph'], ParentType, ContextType, RequireFields<MutationSolveArcArgs, 'graph' | 'arc'>>;
  executeTaskGraph?: Resolver<ResolversTypes['Execution'], ParentType, ContextType, RequireFields<MutationExecuteTaskGraphArgs, 'graph'>>;
  branchTaskGraph?: Resolver<ResolversTypes['TaskGraph'], ParentType, ContextType, RequireFields<MutationBranchTaskGraphArgs, 'graph' | 'kind'>>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  beliefChanged?: SubscriptionResolver<ResolversTypes['Change'], "beliefChanged", ParentType, ContextType, Partial<SubscriptionBeliefChangedArgs>>;
  matchChanged?: SubscriptionResolver<ResolversTypes['MatchChange'], "matchChanged", ParentType, ContextType, RequireFields<SubscriptionMatchChangedArgs, 'where'>>;
  divergenceChanged?: SubscriptionResolver<ResolversTypes['DivergenceChange'], "divergenceChanged", ParentType, ContextType, RequireFields<SubscriptionDivergenceChangedArgs, 'agent'>>;
  sceneChanged?: SubscriptionResolver<ResolversTypes['SceneChange'], "sceneChanged", ParentType, ContextType, RequireFields<SubscriptionSceneChangedArgs, 'interval'>>;
  robotCommands?: SubscriptionResolver<ResolversTypes['Command'], "robotCommands", ParentType, ContextType, RequireFields<SubscriptionRobotCommandsArgs, 'robot'>>;
  executionChanged?: SubscriptionResolver<ResolversTypes['Execution'], "executionChanged", ParentType, ContextType, Partial<SubscriptionExecutionChangedArgs>>;
  taskGraphChanged?: SubscriptionResolver<ResolversTypes['TaskGraph'], "taskGraphChanged", ParentType, ContextType, Partial<SubscriptionTaskGraphChangedArgs>>;
};

export type TripleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Triple'] = ResolversParentTypes['Triple']> = {
  subject?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  predicate?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  object?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
};

export type FactResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Fact'] = ResolversParentTypes['Fact']> = {
  subject?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  predicate?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  object?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  inferred?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  sources?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DerivationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Derivation'] = ResolversParentTypes['Derivation']> = {
  fact?: Resolver<ResolversTypes['Fact'], ParentType, ContextType>;
  rule?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  premises?: Resolver<ReadonlyArray<ResolversTypes['Derivation']>, ParentType, ContextType>;
};

export type ConflictResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Conflict'] = ResolversParentTypes['Conflict']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  facts?: Resolver<ReadonlyArray<ResolversTypes['Fact']>, ParentType, ContextType>;
};

export type EntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Entity'] = ResolversParentTypes['Entity']> = {
  id?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  iri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<EntityLabelArgs, 'language'>>;
  types?: Resolver<ReadonlyArray<ResolversTypes['Entity']>, ParentType, ContextType, RequireFields<EntityTypesArgs, 'direct'>>;
  facts?: Resolver<ReadonlyArray<ResolversTypes['Fact']>, ParentType, ContextType, Partial<EntityFactsArgs>>;
  related?: Resolver<ReadonlyArray<ResolversTypes['Entity']>, ParentType, ContextType, RequireFields<EntityRelatedArgs, 'predicate' | 'inverse'>>;
};

export type EpisodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Episode'] = ResolversParentTypes['Episode']> = {
  fact?: Resolver<ResolversTypes['Triple'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  to?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  sources?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  beganEarlier?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PastActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PastAction'] = ResolversParentTypes['PastAction']> = {
  time?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  agents?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  arguments?: Resolver<ReadonlyArray<ResolversTypes['Term']>, ParentType, ContextType>;
  utterance?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  facts?: Resolver<ReadonlyArray<ResolversTypes['Triple']>, ParentType, ContextType>;
  execution?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type RevisionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Revision'] = ResolversParentTypes['Revision']> = {
  cursor?: Resolver<ResolversTypes['Cursor'], ParentType, ContextType>;
  changes?: Resolver<ReadonlyArray<ResolversTypes['Change']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Change'] = ResolversParentTypes['Change']> = {
  cursor?: Resolver<ResolversTypes['Cursor'], ParentType, ContextType>;
  time?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  agent?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  added?: Resolver<ReadonlyArray<ResolversTypes['Fact']>, ParentType, ContextType>;
  removed?: Resolver<ReadonlyArray<ResolversTypes['Fact']>, ParentType, ContextType>;
};

export type MatchChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatchChange'] = ResolversParentTypes['MatchChange']> = {
  cursor?: Resolver<ResolversTypes['Cursor'], ParentType, ContextType>;
  added?: Resolver<ReadonlyArray<ResolversTypes['JSON']>, ParentType, ContextType>;
  removed?: Resolver<ReadonlyArray<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type LoadReportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LoadReport'] = ResolversParentTypes['LoadReport']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  triples?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rules?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  conflicts?: Resolver<ReadonlyArray<ResolversTypes['Conflict']>, ParentType, ContextType>;
};

export type AgentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Agent'] = ResolversParentTypes['Agent']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['AgentKind'], ParentType, ContextType>;
};

export type DivergenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Divergence'] = ResolversParentTypes['Divergence']> = {
  kind?: Resolver<ResolversTypes['DivergenceKind'], ParentType, ContextType>;
  fact?: Resolver<ResolversTypes['Triple'], ParentType, ContextType>;
};

export type DivergenceChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DivergenceChange'] = ResolversParentTypes['DivergenceChange']> = {
  cursor?: Resolver<ResolversTypes['Cursor'], ParentType, ContextType>;
  appeared?: Resolver<ReadonlyArray<ResolversTypes['Divergence']>, ParentType, ContextType>;
  resolved?: Resolver<ReadonlyArray<ResolversTypes['Divergence']>, ParentType, ContextType>;
};

export type BodyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Body'] = ResolversParentTypes['Body']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  type?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  position?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  orientation?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  shape?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  transparent?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isArea?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  posture?: Resolver<Maybe<ResolversTypes['Posture']>, ParentType, ContextType>;
  figure?: Resolver<Maybe<ResolversTypes['Figure']>, ParentType, ContextType>;
  solids?: Resolver<ReadonlyArray<ResolversTypes['Solid']>, ParentType, ContextType>;
  joints?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  links?: Resolver<ReadonlyArray<ResolversTypes['Link']>, ParentType, ContextType>;
  isSupport?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isContainer?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type LinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Link'] = ResolversParentTypes['Link']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  position?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  orientation?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type FigureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Figure'] = ResolversParentTypes['Figure']> = {
  eye?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  gaze?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  fieldOfView?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  hip?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  shoulders?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  leftHand?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  rightHand?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
};

export type SolidResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Solid'] = ResolversParentTypes['Solid']> = {
  kind?: Resolver<ResolversTypes['SolidKind'], ParentType, ContextType>;
  size?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  position?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  orientation?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  mesh?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type SceneChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SceneChange'] = ResolversParentTypes['SceneChange']> = {
  upserted?: Resolver<ReadonlyArray<ResolversTypes['Body']>, ParentType, ContextType>;
  moved?: Resolver<ReadonlyArray<ResolversTypes['Body']>, ParentType, ContextType>;
  removed?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type AbilityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Ability'] = ResolversParentTypes['Ability']> = {
  effort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
  blockers?: Resolver<ReadonlyArray<ResolversTypes['Term']>, ParentType, ContextType>;
  visibility?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type InfeasibleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Infeasible'] = ResolversParentTypes['Infeasible']> = {
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  advice?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PlacesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Places'] = ResolversParentTypes['Places']> = {
  places?: Resolver<ReadonlyArray<ResolversTypes['Place']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type PlaceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Place'] = ResolversParentTypes['Place']> = {
  position?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  support?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  performerEffort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
  recipientEffort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
};

export type EffortMapResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EffortMap'] = ResolversParentTypes['EffortMap']> = {
  origin?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  cell?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  counts?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  efforts?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ReferenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Reference'] = ResolversParentTypes['Reference']> = {
  found?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  triples?: Resolver<ReadonlyArray<ResolversTypes['Triple']>, ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  complete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  distractors?: Resolver<ReadonlyArray<ResolversTypes['Term']>, ParentType, ContextType>;
};

export type InterpretationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Interpretation'] = ResolversParentTypes['Interpretation']> = {
  action?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  triples?: Resolver<ReadonlyArray<ResolversTypes['Triple']>, ParentType, ContextType>;
  candidates?: Resolver<ReadonlyArray<ResolversTypes['Term']>, ParentType, ContextType>;
  question?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  unknownWords?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  destination?: Resolver<Maybe<ResolversTypes['Destination']>, ParentType, ContextType>;
  recipient?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  answer?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  passedOver?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Term']>>, ParentType, ContextType>;
};

export type DestinationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Destination'] = ResolversParentTypes['Destination']> = {
  property?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  triples?: Resolver<ReadonlyArray<ResolversTypes['Triple']>, ParentType, ContextType>;
  candidates?: Resolver<ReadonlyArray<ResolversTypes['Term']>, ParentType, ContextType>;
  question?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DomainResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Domain'] = ResolversParentTypes['Domain']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tasks?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  actions?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  signatures?: Resolver<ReadonlyArray<ResolversTypes['Signature']>, ParentType, ContextType>;
  graphs?: Resolver<ReadonlyArray<ResolversTypes['GraphSignature']>, ParentType, ContextType>;
};

export type GraphSignatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GraphSignature'] = ResolversParentTypes['GraphSignature']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SignatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Signature'] = ResolversParentTypes['Signature']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  primitive?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PlanResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Plan'] = ResolversParentTypes['Plan']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PlanStatus'], ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  worstCost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  socialCost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  branches?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  first?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  steps?: Resolver<ReadonlyArray<ResolversTypes['Step']>, ParentType, ContextType>;
  streams?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Stream']>>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  states?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  leaves?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  manipulations?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  alternatives?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  svg?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type StreamResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Stream'] = ResolversParentTypes['Stream']> = {
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  steps?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type StepResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Step'] = ResolversParentTypes['Step']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  agent?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  agents?: Resolver<Maybe<ReadonlyArray<ResolversTypes['ID']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  arguments?: Resolver<ReadonlyArray<ResolversTypes['Term']>, ParentType, ContextType>;
  primitive?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  utterance?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  next?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  method?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  probability?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  deadEnd?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  concurrent?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  end?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  manipulation?: Resolver<Maybe<ResolversTypes['Manipulation']>, ParentType, ContextType>;
};

export type ExecutionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Execution'] = ResolversParentTypes['Execution']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ExecutionStatus'], ParentType, ContextType>;
  plan?: Resolver<ResolversTypes['Plan'], ParentType, ContextType>;
  taskGraph?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  done?: Resolver<ReadonlyArray<ResolversTypes['Step']>, ParentType, ContextType>;
  current?: Resolver<ReadonlyArray<ResolversTypes['Step']>, ParentType, ContextType>;
  progress?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  motion?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  message?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  incidents?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  replans?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CommandResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Command'] = ResolversParentTypes['Command']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  execution?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  arguments?: Resolver<ReadonlyArray<ResolversTypes['Term']>, ParentType, ContextType>;
  utterance?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  parameters?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  revision?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  deadline?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  cancel?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PathResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Path'] = ResolversParentTypes['Path']> = {
  points?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  length?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  revised?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type StandpointResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Standpoint'] = ResolversParentTypes['Standpoint']> = {
  pose?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  path?: Resolver<ResolversTypes['Path'], ParentType, ContextType>;
  lookAt?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  visibility?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type CostMapResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CostMap'] = ResolversParentTypes['CostMap']> = {
  origin?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  cell?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  counts?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  costs?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Float']>>, ParentType, ContextType>;
  layers?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type JointSolutionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JointSolution'] = ResolversParentTypes['JointSolution']> = {
  hand?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  joints?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type ArmMotionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ArmMotion'] = ResolversParentTypes['ArmMotion']> = {
  hand?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  trajectory?: Resolver<Maybe<ResolversTypes['Trajectory']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type TrajectoryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Trajectory'] = ResolversParentTypes['Trajectory']> = {
  jointNames?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  points?: Resolver<ReadonlyArray<ResolversTypes['TrajectoryPoint']>, ParentType, ContextType>;
  duration?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type TrajectoryPointResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TrajectoryPoint'] = ResolversParentTypes['TrajectoryPoint']> = {
  time?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  positions?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  velocities?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  accelerations?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  hand?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  base?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
};

export type OfferResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Offer'] = ResolversParentTypes['Offer']> = {
  transferPoint?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  receivingHand?: Resolver<Maybe<ResolversTypes['Side']>, ParentType, ContextType>;
  toHand?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  objectPath?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  gaze?: Resolver<ReadonlyArray<ResolversTypes['GazePoint']>, ParentType, ContextType>;
  hand?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  trajectory?: Resolver<Maybe<ResolversTypes['Trajectory']>, ParentType, ContextType>;
  basePath?: Resolver<Maybe<ResolversTypes['Path']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type GazePointResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GazePoint'] = ResolversParentTypes['GazePoint']> = {
  time?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  point?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type HandoverResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Handover'] = ResolversParentTypes['Handover']> = {
  transferPoint?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  giverPath?: Resolver<Maybe<ResolversTypes['Path']>, ParentType, ContextType>;
  receiverPath?: Resolver<Maybe<ResolversTypes['Path']>, ParentType, ContextType>;
  giverStandsUp?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  receiverStandsUp?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  duration?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type RelayResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Relay'] = ResolversParentTypes['Relay']> = {
  moves?: Resolver<ReadonlyArray<ResolversTypes['RelayMove']>, ParentType, ContextType>;
  handovers?: Resolver<ReadonlyArray<ResolversTypes['RelayHandover']>, ParentType, ContextType>;
  delivery?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  duration?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type RelayMoveResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RelayMove'] = ResolversParentTypes['RelayMove']> = {
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  purpose?: Resolver<ResolversTypes['MovePurpose'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  end?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  standsUp?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  points?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  times?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  length?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type RelayHandoverResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RelayHandover'] = ResolversParentTypes['RelayHandover']> = {
  giver?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  receiver?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  end?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  giverPose?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  receiverPose?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  transferPoint?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  discomfort?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type SocialPathResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SocialPath'] = ResolversParentTypes['SocialPath']> = {
  path?: Resolver<ResolversTypes['Path'], ParentType, ContextType>;
  times?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  speed?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  milestones?: Resolver<ReadonlyArray<ResolversTypes['Milestone']>, ParentType, ContextType>;
  groups?: Resolver<ReadonlyArray<ResolversTypes['PedestrianGroup']>, ParentType, ContextType>;
  rounds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  memory?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type MilestoneResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Milestone'] = ResolversParentTypes['Milestone']> = {
  position?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  rule?: Resolver<ResolversTypes['MilestoneRule'], ParentType, ContextType>;
  side?: Resolver<Maybe<ResolversTypes['Side']>, ParentType, ContextType>;
  people?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type PedestrianGroupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PedestrianGroup'] = ResolversParentTypes['PedestrianGroup']> = {
  members?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  pose?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  velocity?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type GuidanceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Guidance'] = ResolversParentTypes['Guidance']> = {
  state?: Resolver<ResolversTypes['GuideState'], ParentType, ContextType>;
  commitment?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  speed?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  path?: Resolver<ResolversTypes['Path'], ParentType, ContextType>;
  lookAt?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  utterance?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  memory?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type CoNavigationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CoNavigation'] = ResolversParentTypes['CoNavigation']> = {
  command?: Resolver<ResolversTypes['Twist'], ParentType, ContextType>;
  bands?: Resolver<ReadonlyArray<ResolversTypes['TimedBand']>, ParentType, ContextType>;
  lookAt?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  glancingAt?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  arrived?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  waitingFor?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
  memory?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type TwistResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Twist'] = ResolversParentTypes['Twist']> = {
  forward?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  turn?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type TimedBandResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TimedBand'] = ResolversParentTypes['TimedBand']> = {
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  poses?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  times?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  planned?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  timeToGoal?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  progress?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type ManipulationsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Manipulations'] = ResolversParentTypes['Manipulations']> = {
  solutions?: Resolver<ReadonlyArray<ResolversTypes['ManipulationSequence']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type ManipulationSequenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ManipulationSequence'] = ResolversParentTypes['ManipulationSequence']> = {
  steps?: Resolver<ReadonlyArray<ResolversTypes['Manipulation']>, ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type ManipulationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Manipulation'] = ResolversParentTypes['Manipulation']> = {
  action?: Resolver<ResolversTypes['GeometricAction'], ParentType, ContextType>;
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  object?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  support?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  recipient?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  target?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  hand?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  grasp?: Resolver<Maybe<ResolversTypes['Grasp']>, ParentType, ContextType>;
  placement?: Resolver<Maybe<ResolversTypes['Placement']>, ParentType, ContextType>;
  effort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
  recipientEffort?: Resolver<Maybe<ResolversTypes['Effort']>, ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  stages?: Resolver<ReadonlyArray<ResolversTypes['Stage']>, ParentType, ContextType>;
  added?: Resolver<ReadonlyArray<ResolversTypes['Triple']>, ParentType, ContextType>;
  removed?: Resolver<ReadonlyArray<ResolversTypes['Triple']>, ParentType, ContextType>;
};

export type PlacementResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Placement'] = ResolversParentTypes['Placement']> = {
  position?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  orientation?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type GraspResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Grasp'] = ResolversParentTypes['Grasp']> = {
  position?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  orientation?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  width?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type StageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Stage'] = ResolversParentTypes['Stage']> = {
  name?: Resolver<ResolversTypes['StageName'], ParentType, ContextType>;
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  effort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
  hand?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  position?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  orientation?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  joints?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  bodies?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  trajectory?: Resolver<Maybe<ResolversTypes['Trajectory']>, ParentType, ContextType>;
  path?: Resolver<Maybe<ResolversTypes['Path']>, ParentType, ContextType>;
};

export type RoomResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Room'] = ResolversParentTypes['Room']> = {
  fits?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  position?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  size?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  blockers?: Resolver<ReadonlyArray<ResolversTypes['Term']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type AffordancesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Affordances'] = ResolversParentTypes['Affordances']> = {
  taskability?: Resolver<ReadonlyArray<ResolversTypes['Taskability']>, ParentType, ContextType>;
  manipulability?: Resolver<ReadonlyArray<ResolversTypes['Manipulability']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['AffordanceEdge']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type TaskabilityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Taskability'] = ResolversParentTypes['Taskability']> = {
  task?: Resolver<ResolversTypes['PlaceTask'], ParentType, ContextType>;
  performer?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  recipient?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  performerEffort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
  recipientEffort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
  positions?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
};

export type ManipulabilityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Manipulability'] = ResolversParentTypes['Manipulability']> = {
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  action?: Resolver<ResolversTypes['Handling'], ParentType, ContextType>;
  object?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  effort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
};

export type AffordanceEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AffordanceEdge'] = ResolversParentTypes['AffordanceEdge']> = {
  from?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  effort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
};

export type TransferResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Transfer'] = ResolversParentTypes['Transfer']> = {
  steps?: Resolver<ReadonlyArray<ResolversTypes['TransferStep']>, ParentType, ContextType>;
  manipulations?: Resolver<ReadonlyArray<ResolversTypes['Manipulation']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type TransferStepResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TransferStep'] = ResolversParentTypes['TransferStep']> = {
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  effort?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
  position?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
};

export type ProposalResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Proposal'] = ResolversParentTypes['Proposal']> = {
  task?: Resolver<Maybe<ResolversTypes['HelpTask']>, ParentType, ContextType>;
  position?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  support?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  effort?: Resolver<Maybe<ResolversTypes['Effort']>, ParentType, ContextType>;
  unaidedEffort?: Resolver<Maybe<ResolversTypes['Effort']>, ParentType, ContextType>;
  utterance?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  gaze?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  stages?: Resolver<ReadonlyArray<ResolversTypes['Stage']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
};

export type ExplanationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Explanation'] = ResolversParentTypes['Explanation']> = {
  displacements?: Resolver<ReadonlyArray<ResolversTypes['Displacement']>, ParentType, ContextType>;
  abilities?: Resolver<ReadonlyArray<ResolversTypes['AbilityChange']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type DisplacementResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Displacement'] = ResolversParentTypes['Displacement']> = {
  object?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['DisplacementKind'], ParentType, ContextType>;
  from?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  to?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  carrier?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  actions?: Resolver<ReadonlyArray<ResolversTypes['TransferStep']>, ParentType, ContextType>;
  guess?: Resolver<Maybe<ResolversTypes['Guess']>, ParentType, ContextType>;
};

export type GuessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Guess'] = ResolversParentTypes['Guess']> = {
  position?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  support?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
  behind?: Resolver<Maybe<ResolversTypes['Term']>, ParentType, ContextType>;
};

export type AbilityChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AbilityChange'] = ResolversParentTypes['AbilityChange']> = {
  agent?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  object?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  ability?: Resolver<ResolversTypes['AbilityKind'], ParentType, ContextType>;
  change?: Resolver<ResolversTypes['EffortChange'], ParentType, ContextType>;
  before?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
  after?: Resolver<ResolversTypes['Effort'], ParentType, ContextType>;
};

export type LearntTaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LearntTask'] = ResolversParentTypes['LearntTask']> = {
  name?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  demonstrations?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  effects?: Resolver<ReadonlyArray<ResolversTypes['LearntEffect']>, ParentType, ContextType>;
  clause?: Resolver<ReadonlyArray<ResolversTypes['LearntEffect']>, ParentType, ContextType>;
  questions?: Resolver<ReadonlyArray<ResolversTypes['Question']>, ParentType, ContextType>;
};

export type LearntEffectResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LearntEffect'] = ResolversParentTypes['LearntEffect']> = {
  feature?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type QuestionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Question'] = ResolversParentTypes['Question']> = {
  feature?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  dissenting?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TaskGraphResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskGraph'] = ResolversParentTypes['TaskGraph']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['TaskGraphStatus'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  suggestions?: Resolver<ReadonlyArray<ResolversTypes['Suggestion']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  strands?: Resolver<ReadonlyArray<ResolversTypes['Strand']>, ParentType, ContextType>;
  branches?: Resolver<ReadonlyArray<ResolversTypes['Branch']>, ParentType, ContextType>;
  assignments?: Resolver<ReadonlyArray<ResolversTypes['Assignment']>, ParentType, ContextType>;
  execution?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType>;
  planningMilliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  simulationMilliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  svg?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SuggestionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Suggestion'] = ResolversParentTypes['Suggestion']> = {
  arc?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  lower?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type StrandResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Strand'] = ResolversParentTypes['Strand']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['TaskGraphStatus'], ParentType, ContextType>;
  depth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  suggestions?: Resolver<ReadonlyArray<ResolversTypes['Suggestion']>, ParentType, ContextType>;
  solved?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  discarded?: Resolver<ReadonlyArray<ResolversTypes['Discard']>, ParentType, ContextType>;
  awaited?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DiscardResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Discard'] = ResolversParentTypes['Discard']> = {
  arc?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type BranchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Branch'] = ResolversParentTypes['Branch']> = {
  kind?: Resolver<ResolversTypes['BranchKind'], ParentType, ContextType>;
  strand?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  arc?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type AssignmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Assignment'] = ResolversParentTypes['Assignment']> = {
  robot?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  target?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  utility?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type ObstructionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Obstruction'] = ResolversParentTypes['Obstruction']> = {
  angles?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  neighbours?: Resolver<ReadonlyArray<ResolversTypes['Neighbour']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['Infeasible']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type NeighbourResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Neighbour'] = ResolversParentTypes['Neighbour']> = {
  object?: Resolver<ResolversTypes['Term'], ParentType, ContextType>;
  inTheWay?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  toTarget?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  toAgent?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  size?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Term?: GraphQLScalarType;
  JSON?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Cursor?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Triple?: TripleResolvers<ContextType>;
  Fact?: FactResolvers<ContextType>;
  Derivation?: DerivationResolvers<ContextType>;
  Conflict?: ConflictResolvers<ContextType>;
  Entity?: EntityResolvers<ContextType>;
  Episode?: EpisodeResolvers<ContextType>;
  PastAction?: PastActionResolvers<ContextType>;
  Revision?: RevisionResolvers<ContextType>;
  Change?: ChangeResolvers<ContextType>;
  MatchChange?: MatchChangeResolvers<ContextType>;
  LoadReport?: LoadReportResolvers<ContextType>;
  Agent?: AgentResolvers<ContextType>;
  Divergence?: DivergenceResolvers<ContextType>;
  DivergenceChange?: DivergenceChangeResolvers<ContextType>;
  Body?: BodyResolvers<ContextType>;
  Link?: LinkResolvers<ContextType>;
  Figure?: FigureResolvers<ContextType>;
  Solid?: SolidResolvers<ContextType>;
  SceneChange?: SceneChangeResolvers<ContextType>;
  Ability?: AbilityResolvers<ContextType>;
  Infeasible?: InfeasibleResolvers<ContextType>;
  Places?: PlacesResolvers<ContextType>;
  Place?: PlaceResolvers<ContextType>;
  EffortMap?: EffortMapResolvers<ContextType>;
  Reference?: ReferenceResolvers<ContextType>;
  Interpretation?: InterpretationResolvers<ContextType>;
  Destination?: DestinationResolvers<ContextType>;
  Domain?: DomainResolvers<ContextType>;
  GraphSignature?: GraphSignatureResolvers<ContextType>;
  Signature?: SignatureResolvers<ContextType>;
  Plan?: PlanResolvers<ContextType>;
  Stream?: StreamResolvers<ContextType>;
  Step?: StepResolvers<ContextType>;
  Execution?: ExecutionResolvers<ContextType>;
  Command?: CommandResolvers<ContextType>;
  Path?: PathResolvers<ContextType>;
  Standpoint?: StandpointResolvers<ContextType>;
  CostMap?: CostMapResolvers<ContextType>;
  JointSolution?: JointSolutionResolvers<ContextType>;
  ArmMotion?: ArmMotionResolvers<ContextType>;
  Trajectory?: TrajectoryResolvers<ContextType>;
  TrajectoryPoint?: TrajectoryPointResolvers<ContextType>;
  Offer?: OfferResolvers<ContextType>;
  GazePoint?: GazePointResolvers<ContextType>;
  Handover?: HandoverResolvers<ContextType>;
  Relay?: RelayResolvers<ContextType>;
  RelayMove?: RelayMoveResolvers<ContextType>;
  RelayHandover?: RelayHandoverResolvers<ContextType>;
  SocialPath?: SocialPathResolvers<ContextType>;
  Milestone?: MilestoneResolvers<ContextType>;
  PedestrianGroup?: PedestrianGroupResolvers<ContextType>;
  Guidance?: GuidanceResolvers<ContextType>;
  CoNavigation?: CoNavigationResolvers<ContextType>;
  Twist?: TwistResolvers<ContextType>;
  TimedBand?: TimedBandResolvers<ContextType>;
  Manipulations?: ManipulationsResolvers<ContextType>;
  ManipulationSequence?: ManipulationSequenceResolvers<ContextType>;
  Manipulation?: ManipulationResolvers<ContextType>;
  Placement?: PlacementResolvers<ContextType>;
  Grasp?: GraspResolvers<ContextType>;
  Stage?: StageResolvers<ContextType>;
  Room?: RoomResolvers<ContextType>;
  Affordances?: AffordancesResolvers<ContextType>;
  Taskability?: TaskabilityResolvers<ContextType>;
  Manipulability?: ManipulabilityResolvers<ContextType>;
  AffordanceEdge?: AffordanceEdgeResolvers<ContextType>;
  Transfer?: TransferResolvers<ContextType>;
  TransferStep?: TransferStepResolvers<ContextType>;
  Proposal?: ProposalResolvers<ContextType>;
  Explanation?: ExplanationResolvers<ContextType>;
  Displacement?: DisplacementResolvers<ContextType>;
  Guess?: GuessResolvers<ContextType>;
  AbilityChange?: AbilityChangeResolvers<ContextType>;
  LearntTask?: LearntTaskResolvers<ContextType>;
  LearntEffect?: LearntEffectResolvers<ContextType>;
  Question?: QuestionResolvers<ContextType>;
  TaskGraph?: TaskGraphResolvers<ContextType>;
  Suggestion?: SuggestionResolvers<ContextType>;
  Strand?: StrandResolvers<ContextType>;
  Discard?: DiscardResolvers<ContextType>;
  Branch?: BranchResolvers<ContextType>;
  Assignment?: AssignmentResolvers<ContextType>;
  Obstruction?: ObstructionResolvers<ContextType>;
  Neighbour?: NeighbourResolvers<ContextType>;
};

