// Entities of real ORMs, with no module for them.
import { EntitySchema as MikroSchema, MikroORM } from "@mikro-orm/libsql";
import { annotate, JsonAutoDetect, JsonIgnore, Visibility } from "@pollock/annotations";
import mongoose from "mongoose";
import { DataTypes, Model, Sequelize } from "sequelize";
import { DataSource, EntitySchema } from "typeorm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, refusal, same } from "./support.js";

const id = { type: Number, primary: true };
const hiding = (name: string) => annotate(class {}, { members: { [name]: [JsonIgnore()] } });

both("TypeORM: an ignored lazy relation stays hidden once it is loaded", async (newMapper) => {
  class Account {
    id!: number;
  }
  class Member {
    id!: number;
    @JsonIgnore() account!: Promise<Account>;
  }
  const relations = { account: { type: "many-to-one", target: "Account", lazy: true } } as const;
  const entities = [
    new EntitySchema({ name: "Account", target: Account, columns: { id } }),
    new EntitySchema({ name: "Member", target: Member, columns: { id }, relations }),
  ];
  const source = await new DataSource({ type: "sqljs", entities, synchronize: true }).initialize();
  await source.query("insert into account values (7)");
  await source.query("insert into member values (1, 7)");
  const member = await source.manager.findOneByOrFail(Member, { id: 1 });
  const loading = member.account;
  same(newMapper().writeValueAsString(member), '{"id":1}');
  same((await loading).id, 7);
  assert.ok(Object.keys(member).includes("__account__"));
  same(newMapper().writeValueAsString(member), '{"id":1}');
  fails(() => newMapper().readValue('{"__account__":{}}', Member), "UNRECOGNIZED_PROPERTY");
  await source.destroy();
});

both(
  "MikroORM: the fields that its setters install are written, and its toJSON names the module",
  async (newMapper) => {
    class Author {
      declare id: number;
      declare name: string;
      declare pin: string;
    }
    const properties = { id: { type: "number", primary: true }, name: { type: "string" }, pin: { type: "string" } };
    const entities = [new MikroSchema({ class: Author, properties })];
    const orm = await MikroORM.init({ dbName: ":memory:", entities, allowGlobalContext: true });
    const author = orm.em.create(Author, { id: 1, name: "a", pin: "1234" });
    assert.match(
      refusal(() => newMapper().addMixIn(Author, hiding("pin")).writeValueAsString(author)),
      /@pollock\/orm\/mikro-orm.*may write what they hide/,
    );
    const fieldsOnly = annotate(class {}, {
      class: [JsonAutoDetect({ getterVisibility: Visibility.NONE })],
      members: { pin: [JsonIgnore()], toJSON: [JsonIgnore()] },
    });
    same(newMapper().addMixIn(Author, fieldsOnly).toPlain(author), { id: 1, name: "a" });
    await orm.close();
  },
);

both("Sequelize and Mongoose: the fault of toJSON names the module", (newMapper) => {
  class Row extends Model {}
  // Nothing connects, so no driver is needed.
  Row.init({ pin: DataTypes.STRING }, { sequelize: new Sequelize({ dialect: "sqlite", dialectModule: {} }) });
  const Doc = new mongoose.Mongoose().model("Doc", new mongoose.Schema({ pin: String }));
  for (const [type, orm] of [
    [Row, "sequelize"],
    [Doc, "mongoose"],
  ] as any) {
    const write = () =>
      newMapper()
        .addMixIn(type, hiding("pin"))
        .writeValueAsString(new type({ pin: "1234" }));
    assert.match(refusal(write), `@pollock/orm/${orm}`);
  }
});

test.run();
