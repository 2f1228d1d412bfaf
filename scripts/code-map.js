// The map of the code, which the linter enforces. docs/developer/contributing.md explains it.

/**
 * Each layer, and what it may import besides itself.
 * @type {Record<string, string[]>}
 */
export const layers = {
  domain: [],
  db: ['domain'],
  infrastructure: ['domain/shared', 'domain/words', 'db/client.ts'],
  services: ['infrastructure', 'db', 'domain'],
  components: ['db', 'domain'],
  app: ['components', 'services', 'infrastructure', 'db', 'domain'],
  server: ['services', 'infrastructure', 'db', 'domain'],
  cli: ['server', 'services', 'infrastructure', 'db', 'domain'],
};

/** Lowest first. Inside `domain/` and `db/repositories/`, a feature may import only from those before it. */
export const features = [
  'messages',
  'shared',
  'languages',
  'access',
  'words',
  'mail',
  'events',
  'settings',
  'plugins',
  'addresses',
  'accounts',
  'price-lists',
  'content',
  'legal',
  'media',
  'customisations',
  'products',
  'pricing',
  'tax',
  'catalogue',
  'search',
  'delivery',
  'discounts',
  'customers',
  'basket',
  'saved-orders',
  'orders',
  'uploads',
  'comments',
  'payments',
  'checkout',
  'help-desk',
  'integrations',
  'privacy',
  'imports',
  'translations',
  'reports',
  'maintenance',
  'backup',
  'demo',
];

const layerZones = Object.entries(layers).flatMap(([layer, allowed]) =>
  [...Object.keys(layers), 'testing', 'e2e']
    .filter((other) => other !== layer && !allowed.includes(other))
    .map((other) => ({
      target: layer,
      from: other,
      except: allowed
        .filter((path) => path.startsWith(`${other}/`))
        .map((path) => path.slice(other.length + 1)),
      message: `${layer}/ may import only ${allowed.join(', ') || 'itself'}.`,
    })),
);

const featureZones = ['domain', 'db/repositories'].flatMap((layer) =>
  features.slice(0, -1).map((feature, index) => ({
    target: `${layer}/${feature}`,
    from: features.slice(index + 1).map((later) => `${layer}/${later}`),
    message: `${feature} may import only the features before it in scripts/code-map.js. Work that needs a later one belongs in services/.`,
  })),
);

/** For ESLint's `import/no-restricted-paths`. */
export const zones = [...layerZones, ...featureZones];
