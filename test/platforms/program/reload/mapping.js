import { annotate, JsonIgnore, JsonProperty, JsonType, t } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { Cart } from "./cart.js";

annotate(Cart, {
  members: {
    id: [JsonProperty("cart_id"), JsonType(t.long)],
    lines: [JsonType(t.array(String))],
    token: [JsonIgnore()],
  },
});

export const edition = 1;
export const json = new ObjectMapper().writeValueAsString(new Cart());
