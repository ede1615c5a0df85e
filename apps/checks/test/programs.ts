import { spawnSync } from 'node:child_process';

/** The first of these commands that succeeds with the arguments. If none does, a notice says what to install. */
export function findProgram(
  commands: readonly string[],
  args: readonly string[],
  debianPackage: string,
): string | undefined {
  const found = commands.find((command) => spawnSync(command, args).status === 0);
  if (!found) {
    process.stderr.write(
      `Skipping the tests that need ${debianPackage}. Run: apt-get install ${debianPackage}\n`,
    );
  }
  return found;
}
