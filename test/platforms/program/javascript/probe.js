export const decorators = "none";
