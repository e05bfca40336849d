export { type Dossier, learntTasks, readDossier, writeDossier } from "./dossier.js";
export type { Feature, Observation } from "./features.js";
export { featureNamed, observe } from "./features.js";
export { type Doubt, type Effect, type Lesson, lessonOf, unmetEffect } from "./lesson.js";
export { questionAbout } from "./questions.js";
