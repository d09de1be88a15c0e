/** Stands for a class from a library, which cannot be annotated. */
export class Money {
  constructor(
    readonly amount: string,
    readonly currencyCode: string,
  ) {}

  get isZero(): boolean {
    return Number(this.amount) === 0;
  }
}
