// Ways to wait for the graphics device without blocking the thread.
import type { WebGLProgram as Shader, WebGLRenderer } from "three";
import { sleep } from "./frame-pacer.ts";

const POLL_MILLISECONDS = 4;

/** WebGL calls only queue work, so without this a slow device falls ever further behind. */
export async function gpuFinished(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  gl.flush();
  while (gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) await sleep(POLL_MILLISECONDS);
  gl.deleteSync(fence);
}

/** Some devices put off linking until a program is chosen. */
export function startLinking({ state }: WebGLRenderer, shader: Shader): void {
  // biome-ignore lint/correctness/useHookAtTopLevel: this is WebGL's function, not a hook.
  state.useProgram(shader.program as WebGLProgram);
}

/** Where the browser can't tell, or the program has been deleted, it resolves at once. */
export async function shaderLinked(gl: WebGL2RenderingContext, shader: Shader): Promise<void> {
  const status = gl.getExtension("KHR_parallel_shader_compile")?.COMPLETION_STATUS_KHR;
  while (status && shader.program && gl.getProgramParameter(shader.program, status) === false)
    await sleep(POLL_MILLISECONDS);
}
