/** Two ways to do one job. Its figure is the subject's time ÷ the baseline's. */
export interface Contest {
  subject(): unknown;
  baseline(): unknown;
}

export interface Settings {
  readonly codeGeneration: boolean;
}

/** One table of figures. Each file in suites/ exports one as `suite`, and the file's name is the suite's. */
export interface Suite {
  readonly title: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** A row's contests by column, or undefined if its data is absent. Throws if a subject's result is wrong. */
  prepare(row: string, settings: Settings): Readonly<Record<string, Contest>> | undefined;
}
