export { controlByCommand } from "./controls.js";
export { makeMove } from "./make-move.js";
export { startGame } from "./start.js";
