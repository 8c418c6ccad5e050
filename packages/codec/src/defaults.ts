export const DEFAULT_QUALITY = 60;
export const DEFAULT_EFFORT = 5;
export const MAX_EFFORT = 9;
