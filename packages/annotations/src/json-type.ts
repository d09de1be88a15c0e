import { type AnnotationType, builtIn } from "./decorator.js";
import type { Infer, TypeRef } from "./types.js";

/** What the compiler reports as missing when `@JsonType` and the member disagree. */
interface Mismatch<Declared, Stated> {
  readonly "@JsonType does not match the member's type": [Declared, Stated];
}

type Fits<Declared, Stated> = unknown extends Stated
  ? unknown
  : [NonNullable<Declared>] extends [Stated]
    ? unknown
    : [NonNullable<Stated>] extends [Declared]
      ? unknown
      : [InSignal<NonNullable<Declared>>] extends [never]
        ? Mismatch<Declared, Stated>
        : Fits<InSignal<NonNullable<Declared>>, Stated>;

/** What a signal holds. Each library marks its signals with a symbol. */
type InSignal<Member> = [Extract<keyof Member | Member[keyof Member], symbol>] extends [never]
  ? never
  : Member extends (() => infer Value) | { readonly value: infer Value }
    ? Value
    : never;

/** A method holds what it returns if it takes nothing, and otherwise its last parameter. */
type HeldBy<Member> = Member extends (...args: infer Parameters) => infer Result
  ? Parameters extends []
    ? Result
    : Required<Parameters> extends [...unknown[], infer Last]
      ? Last
      : unknown
  : Member;

type HeldIn<Context> = Context extends { readonly access: { get(owner: never): infer Value } }
  ? Context extends { readonly kind: "method" }
    ? HeldBy<Value>
    : Value
  : Context extends { readonly access: { set(owner: never, value: infer Value): void } }
    ? Value
    : unknown;

/** `@JsonType` with its argument. Legacy decorators cannot see a `private` member's type, so those go unchecked. */
export interface TypeDecorator<T> {
  <Context extends { readonly kind: string }>(value: unknown, context: Context & Fits<HeldIn<Context>, T>): void;
  <Owner extends object, Key extends string>(
    target: Owner & (Key extends keyof Owner ? Fits<HeldBy<Owner[Key]>, T> : unknown),
    key: Key,
    descriptor?: PropertyDescriptor,
  ): void;
  (target: object, key: string | undefined, parameterIndex: number): void;
  // With one parameter, the compiler would take this for a standard decorator too, and let any method through.
  (target: object, nothing?: undefined): void;
}

export interface TypeAnnotation extends AnnotationType<{ readonly value: TypeRef }> {
  <R extends TypeRef>(type: R): TypeDecorator<Infer<R>>;
}

/** States a member's type, which the compiler checks. On a class, binds the type arguments of its generic parent. */
export const JsonType: TypeAnnotation = /* @__PURE__ */ builtIn("JsonType", undefined, "value", {}, true);
