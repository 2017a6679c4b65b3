/** The word for a session on a person's mistakes, as it is typed and stored. */
export const MISTAKES = "mistakes";

/** What follows `/start` when a link has opened a private chat for that session. */
export const MISTAKES_START = "practice-mistakes";
