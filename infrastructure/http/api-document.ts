// Pages run in Next's bundles, which do not include the API. So the server leaves its OpenAPI document here for them.
const shared = globalThis as { bespokeApiDocument?: () => unknown };

export function shareApiDocument(make: () => unknown): void {
  shared.bespokeApiDocument = make;
}

export function sharedApiDocument(): unknown {
  if (!shared.bespokeApiDocument) throw new Error('The API is not running. Start the shop with `npm start`.');
  return shared.bespokeApiDocument();
}
