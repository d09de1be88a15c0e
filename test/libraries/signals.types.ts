import { computed, signal } from "@angular/core";
import { JsonType, t } from "@pollock/annotations";
import { ref } from "vue";

class Cart {
  @JsonType(t.int) count = signal(1);
  @JsonType(String) label = computed(() => "a");
  @JsonType(t.array(String)) tags = ref<string[]>([]);
  // @ts-expect-error -- it holds a number
  @JsonType(String) wrongSignal = signal(1);
  // @ts-expect-error -- it holds a number
  @JsonType(String) wrongRef = ref(1);
  // @ts-expect-error -- it is no signal
  @JsonType(Number) box = { value: 1 };
}
