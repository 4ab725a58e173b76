import type { Command } from 'commander';

export const checkCommand: (program: Command) => void = () => undefined;
