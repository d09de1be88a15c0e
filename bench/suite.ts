/** Two ways to do one job. Its figure is the subject's time ÷ the baseline's. A promise from either is awaited. */
export interface Contest {
  subject(): unknown;
  baseline(): unknown;
  /** The subject runs in another process, and gives the milliseconds that the job took there; or both sides do. */
  readonly timesItself?: "subject" | "both";
}

export type Contests = Readonly<Record<string, Contest | undefined>>;

export interface Settings {
  readonly codeGeneration: boolean;
}

/** One table of figures. Each file in suites/ exports one as `suite`, and the file's name is the suite's. */
export interface Suite {
  readonly title: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** It is slow or needs more than Node, so it runs only when named. */
  readonly onRequest?: boolean;
  /** A row's contests by column, or undefined if its data is absent. Throws if a subject's result is wrong. */
  prepare(row: string, settings: Settings): Contests | undefined | Promise<Contests | undefined>;
}
