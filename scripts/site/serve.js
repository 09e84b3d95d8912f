// Serves dist/ on loopback until it is interrupted, on $PORT if that is set.

import { serve } from "./server.js";

// Not Trunk's 8080, where this site's service worker would outlive it.
const USUAL_PORT = 8412;

const chosen = process.env.PORT;
try {
  const { url } = await (chosen
    ? serve("dist", { port: Number(chosen) })
    : serve("dist", { port: USUAL_PORT }).catch(() => serve("dist")));
  console.log(`\nOrdinarium is at ${url}\nPress Ctrl-C to stop.`);
} catch (error) {
  console.error(`error: Port ${chosen} cannot be used (${String(error)}). Choose another, or leave PORT unset.`);
  process.exitCode = 1;
}
