import type { Page } from "@playwright/test";

/** Returns a function that lists what the page has asked of its workers so far. */
export async function watchRequests(page: Page): Promise<() => string[]> {
  const requests: string[] = [];
  await page.exposeFunction("noteRequest", (request: string) => requests.push(request));
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage as (request: string) => void;
    Worker.prototype.postMessage = function (request: string) {
      (window as unknown as { noteRequest(request: string): void }).noteRequest(request);
      post.call(this, request);
    };
  });
  return () => [...requests];
}
