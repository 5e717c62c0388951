import { getCollection } from 'astro:content';

/** What the site needs to know of each guide, beside its content. */
export async function GET(): Promise<Response> {
  const guides = (await getCollection('guides')).map(({ id, data, body = '' }) => {
    const heading = /^# (.+)$/m.exec(body)?.[1]?.replaceAll('`', '');
    const description = data.description === undefined ? undefined : String(data.description);
    return { id, title: String(data.title ?? heading ?? id), description, hasHeading: heading !== undefined };
  });
  return Response.json(guides);
}
