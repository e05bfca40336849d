import type { IncomingHttpHeaders } from "node:http";

export const isLoopback = (host: string): boolean =>
  /^(localhost|.+\.localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);

/**
 * Why a request is refused, if it is. A page from elsewhere must not reach the server through the user's browser,
 * whether directly or under a name that it has pointed at the loopback address.
 */
export function refusalOf({ host = "", origin }: IncomingHttpHeaders, boundHost: string): string | undefined {
  if (isLoopback(boundHost) && !isLoopback(host.replace(/:\d+$/, "")))
    return `The host ${host} is not served here.`;
  const isForeign =
    origin !== undefined && (!URL.canParse(origin) || new URL(origin).host !== host.toLowerCase());
  return isForeign ? `Requests from pages of ${origin} are refused.` : undefined;
}
