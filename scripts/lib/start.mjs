import { serve } from "./serve.mjs";

const wanted = process.env.PORT;
try {
  const { address } = await serve("dist", Number(wanted || 8080)).catch((error) => {
    if (wanted || error.code !== "EADDRINUSE") throw error;
    return serve("dist", 0);
  });
  console.log(`DCEL Explorer is at ${address}  (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${wanted}: ${error.message}`);
  process.exitCode = 1;
}
