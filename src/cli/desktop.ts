export function hasDesktop(): boolean {
  const { env, platform } = process;
  if (env.CI) return false;
  if (platform === 'darwin' || platform === 'win32') return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY || env.WSL_DISTRO_NAME);
}

/** Hands a file or a link to the desktop's viewer. Callers print it too, as a viewer can fail unseen. */
export async function openOnDesktop(target: string): Promise<void> {
  const { default: open } = await import('open');
  const viewer = await open(target).catch(() => undefined);
  viewer?.on('error', () => undefined);
}
