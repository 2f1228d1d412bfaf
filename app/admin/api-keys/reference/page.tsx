import type { ReactNode } from 'react';
import { queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { FirstRequest, TopicReference } from '@/components/admin/integrations/api-reference';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { ChipLink } from '@/components/ui/chip-link';
import { describeTopic, topicNames } from '@/domain/integrations/api-reference';
import type { OpenApiDocument } from '@/domain/integrations/openapi';
import { sharedApiDocument } from '@/infrastructure/http/api-document';

export const metadata = { title: 'API reference' };

const PAGE = '/admin/api-keys/reference';

export default async function ApiReferencePage(props: QueryProps): Promise<ReactNode> {
  await requirePermission('keys:read', PAGE);
  const document = sharedApiDocument() as OpenApiDocument;
  const names = topicNames(document);
  const asked = await queryValue(props, 'topic');
  const shown = names.find((name) => name === asked) ?? names[0] ?? '';
  return (
    <AdminPage
      heading="API reference"
      intro="What another system can ask of this shop, for whoever is connecting it."
      parent={{ name: 'API keys', url: '/admin/api-keys' }}
    >
      <div className="max-w-4xl space-y-6">
        <FirstRequest baseUrl={document.servers[0]?.url ?? ''} />
        <nav aria-label="Topics" className="flex flex-wrap gap-2">
          {names.map((name) => (
            <ChipLink key={name} href={`${PAGE}?topic=${encodeURIComponent(name)}`} current={name === shown}>
              {name}
            </ChipLink>
          ))}
        </nav>
        <TopicReference name={shown} topic={describeTopic(document, shown)} />
      </div>
    </AdminPage>
  );
}
