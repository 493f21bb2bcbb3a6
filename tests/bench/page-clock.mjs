// Runs in the page, ahead of its own script.

/**
 * Adds the time and the draw calls of each listener and frame to `window.spent`. Nothing is rasterised: here the
 * CPU would do that.
 */
export function instrument() {
  let calls = 0;
  for (const name of ["drawArrays", "drawElements"]) WebGL2RenderingContext.prototype[name] = () => calls++;
  // Marks each frame in a trace.
  WebGL2RenderingContext.prototype.clear = () => console.timeStamp();
  window.spent = [];
  const timed = (kind, callback) => (event) => {
    const start = performance.now();
    calls = 0;
    callback(event);
    spent.push({ kind, time: performance.now() - start, calls });
  };
  const listen = HTMLCanvasElement.prototype.addEventListener;
  HTMLCanvasElement.prototype.addEventListener = function (type, callback, options) {
    listen.call(this, type, timed(type, callback), options);
  };
  const request = window.requestAnimationFrame;
  window.requestAnimationFrame = (callback) => request(timed("frame", callback));
}
