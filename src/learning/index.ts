export { type Dossier, learntTasks, readDossier, writeDossier } from "./dossier.js";
export { type Feature, featureNamed, type Observation, observe } from "./features.js";
export { type Effect, lessonOf, unmetEffect } from "./lesson.js";
export { questionAbout } from "./questions.js";
