import type { Command } from 'commander';

export const userCommand: (program: Command) => void = () => undefined;
