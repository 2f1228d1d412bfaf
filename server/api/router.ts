import { unescape } from 'node:querystring';
import { templateOf, type Route } from './route';

/** The routes that share a path, and the values that a request's path gives to its parameters. */
export interface Match {
  template: string;
  routes: Route[];
  params: Record<string, string>;
}

function patternOf(path: string): RegExp {
  const segments = path.split('/').map((segment) => {
    const [, dots, name] = /^{(\.\.\.)?(\w+)}$/.exec(segment) ?? [];
    if (!name) return segment.replaceAll('.', '\\.');
    return dots ? `(?<${name}>.+)` : `(?<${name}>[^/]+)`;
  });
  return new RegExp(`^${segments.join('/')}$`);
}

/** Makes a function that finds the routes at a path. Where two paths fit, the one that is listed first wins. */
export function createRouter(routes: Route[]): (path: string) => Match | undefined {
  const resources = [...new Set(routes.map(({ path }) => path))].map((path) => ({
    pattern: patternOf(path),
    template: templateOf({ path }),
    routes: routes.filter((route) => route.path === path),
  }));
  return (path) => {
    const resource = resources.find(({ pattern }) => pattern.test(path));
    if (!resource) return undefined;
    const encoded = Object.entries(resource.pattern.exec(path)?.groups ?? {});
    const params = Object.fromEntries(encoded.map(([name, value]) => [name, unescape(value)]));
    return { template: resource.template, routes: resource.routes, params };
  };
}
