import { toReply, type RunOptions } from 'jane-forms';
import { invitation } from './invitation.js';

const MEMBERS = new Set(['taken@example.com']);

/** Stands in for a server, in memory. Only JSON goes in and comes out. */
export async function postInvitation(body: string, language: RunOptions): Promise<Response> {
  await new Promise((resolve) => setTimeout(resolve, 400));

  const result = await invitation.run(JSON.parse(body), language);
  if (!result.ok) return Response.json(toReply(result), { status: 422 });

  const { email } = result.value;
  if (email === 'outage@example.com') return new Response(null, { status: 503 });
  if (MEMBERS.has(email))
    return Response.json(toReply(result, { email: 'This person is already on the team.' }), { status: 422 });
  return Response.json(toReply(result), { status: 201 });
}
