export class Cart {
  id = 7n;
  lines = ["easel"];
  token = "secret";
}
