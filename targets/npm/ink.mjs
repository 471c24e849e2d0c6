/** Waits for an Ink application to exit, and ends it when its terminal hangs up. */
export async function untilExit(application, input) {
  const exited = application.waitUntilExit();
  for (const event of ["end", "close"]) input.once(event, () => application.unmount());
  await exited;
  application.cleanup();
}
