/** Equal to the version in package.json; a test holds that. */
export const VERSION = '1.1.0';
