/** The file of a site that gives its libraries' licences. Vite's config loads this module, so it imports nothing. */
export const NOTICES_FILE = "licences.txt";
