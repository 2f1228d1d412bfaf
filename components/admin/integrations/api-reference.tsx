import type { ReactNode } from 'react';
import type { Field, RouteEntry, Shape, Topic, TypeWords } from '@/domain/integrations/api-reference';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';

const CODE = 'font-mono text-sm wrap-anywhere';

function Type({ words }: { words: TypeWords }): ReactNode {
  return words.map((part, index) =>
    typeof part === 'string' ? (
      part
    ) : (
      <a key={index} href={`#schema-${part.name}`} className="link">
        {part.name}
      </a>
    ),
  );
}

function Fields({ fields }: { fields: Field[] }): ReactNode {
  if (fields.length === 0) return null;
  return (
    <dl className="mt-2 divide-y border-t text-sm">
      {fields.map(({ name, type, isRequired, notes }, index) => (
        <div key={index} className="grid gap-x-4 py-2 sm:grid-cols-[13rem_minmax(0,1fr)]">
          <dt className={CODE}>{name}</dt>
          <dd className="wrap-anywhere">
            <Type words={type} />
            {!isRequired && <span className="text-muted"> (optional)</span>}
            {notes && <p className="text-muted">{notes}</p>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Part({ name, shape }: { name: string; shape?: Shape }): ReactNode {
  if (!shape) return null;
  return (
    <div>
      <p>
        <span className="font-medium">{name}:</span> <Type words={shape.type} />
      </p>
      <Fields fields={shape.fields} />
    </div>
  );
}

function Route({ route }: { route: RouteEntry }): ReactNode {
  const { operationId, method, path, summary, description, scopes, parameters, body, answer } = route;
  return (
    <details id={operationId}>
      <summary className="grid cursor-pointer grid-cols-[4.75rem_minmax(0,1fr)] items-baseline py-3 hover:text-accent">
        <span>
          <Badge tone={method === 'GET' ? 'plain' : method === 'DELETE' ? 'bad' : 'good'}>{method}</Badge>
        </span>
        <span>
          <span className="block font-medium underline decoration-line underline-offset-4">{summary}</span>
          <code className={`${CODE} text-muted`}>{path}</code>
        </span>
      </summary>
      <div className="space-y-3 pb-5 sm:pl-19">
        {description && <p>{description}</p>}
        {scopes.length > 0 && <Part name="Scope" shape={{ type: [scopes.join(' or ')], fields: [] }} />}
        <Part name="Body" shape={body} />
        <Part name="Answer" shape={answer} />
        {parameters.length > 0 && <Part name="Parameters" shape={{ type: [], fields: parameters }} />}
      </div>
    </details>
  );
}

export function TopicReference({ name, topic }: { name: string; topic: Topic }): ReactNode {
  return (
    <>
      <Card heading={name}>
        <div className="divide-y border-t">
          {topic.routes.map((route) => (
            <Route key={route.operationId} route={route} />
          ))}
        </div>
      </Card>
      {topic.schemas.length > 0 && (
        <Card heading="Bodies and answers">
          <div className="space-y-8">
            {topic.schemas.map(({ name, type, description, fields }) => (
              <section key={name} id={`schema-${name}`} className="scroll-mt-20">
                <h3 className="text-lg wrap-anywhere">{name}</h3>
                {description && <p className="text-sm text-muted">{description}</p>}
                {fields.length === 0 && (
                  <p className="text-sm">
                    <Type words={type} />
                  </p>
                )}
                <Fields fields={fields} />
              </section>
            ))}
          </div>
        </Card>
      )}
    </>
  );
}

export function FirstRequest({ baseUrl }: { baseUrl: string }): ReactNode {
  return (
    <Card>
      <p>Send a key with each request to a route under /admin. Money is in minor units, so 1250 is 12.50.</p>
      <pre className={`${CODE} mt-3 rounded-lg bg-sand p-3 whitespace-pre-wrap`}>
        {`curl -H "Authorization: Bearer KEY" ${baseUrl}/admin/orders`}
      </pre>
      <p className="mt-3">
        To generate a client, use the{' '}
        <a href={`${baseUrl}/openapi.json`} className="link">
          OpenAPI document
        </a>
        .
      </p>
    </Card>
  );
}
