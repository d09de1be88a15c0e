// Routes that differ in how they take a body.
import {
  All,
  Body,
  Controller,
  ForbiddenException,
  Param,
  Patch,
  Post,
  Put,
  Scope,
  UseGuards,
  Version,
} from "@nestjs/common";
import { JsonProperty, JsonType, t } from "@pollock/annotations";
import { JsonBody, JsonUpdate, type Update } from "@pollock/nestjs";
import { IsEmail, MaxLength, Min, ValidateNested } from "class-validator";

class Seat {
  @JsonProperty("row_number") @Min(1) row: number = 1;
}

class Booking {
  @JsonProperty("booking_id") id: bigint = 0n;
  @JsonProperty("e_mail") @IsEmail() email: string = "ada@example.com";
  @JsonProperty("tag_list") @MaxLength(3, { each: true }) tags: string[] = [];
  @JsonProperty("best_seat") @ValidateNested() best?: Seat;
  @JsonProperty("all_seats") @JsonType(t.array(Seat)) @ValidateNested() seats: Seat[] = [];
  @JsonProperty("seats_by_day") @JsonType(t.map(String, Seat)) @ValidateNested() byDay = new Map<string, Seat>();
  @JsonProperty("party_size") @Min(1, { message: "Bring someone." }) party: number = 1;
}

class Note {
  text = "";
}

/** As tracing and transaction decorators do. */
const Wrapped = (): MethodDecorator => (_target, _member, descriptor: PropertyDescriptor) => {
  const method = descriptor.value;
  descriptor.value = function (...args: unknown[]) {
    return method.apply(this, args);
  };
};

const refuse = {
  canActivate(): boolean {
    throw new ForbiddenException();
  },
};

@Controller("bookings")
export class BookingsController {
  @Post() add(@JsonBody() booking: Booking) {
    return [booking instanceof Booking, booking.id];
  }
  @Patch() change(@JsonUpdate() update: Update) {
    return update(new Booking()).then(({ party }) => [party]);
  }
  @Put() parsed(@Body() body: unknown) {
    return { parsed: body };
  }
  @Post("seats") seats(@JsonBody(t.array(Seat)) seats: Seat[]) {
    return seats;
  }
  @Post("note") note(@JsonBody() note: Note) {
    return note;
  }
  @Post("own-rules") ownRules(@JsonBody(Seat, { validate: () => [] }) seat: Seat) {
    return seat;
  }
  @Post("wrapped") @Wrapped() wrapped(@JsonBody() booking: Booking) {
    return [booking.id];
  }
  @Post("guarded") @UseGuards(refuse) guarded(@JsonBody() booking: Booking) {
    return booking;
  }
  @All("any") any(@JsonBody() booking: Booking) {
    return [booking.id];
  }
  @Post("by/form") form(@Body() body: unknown) {
    return { parsed: body };
  }
  @Post("by/:name") named(@Param("name") name: string, @JsonBody() booking: Booking) {
    return [name, booking.id];
  }
}

@Controller({ path: "heirs", scope: Scope.REQUEST })
export class HeirsController extends BookingsController {}

@Controller("versions")
export class VersionsController {
  @Post() @Version("2") typed(@JsonBody() booking: Booking) {
    return [booking.id];
  }
  @Post() @Version("1") parsed(@Body() body: unknown) {
    return { parsed: body };
  }
}

@Controller()
export class MixedController {
  @Post() both(@JsonBody() note: Note, @Body() body: unknown) {
    return [note, body];
  }
}

@Controller()
export class TwiceController {
  @Post() twice(@JsonBody() first: Note, @JsonBody() second: Note) {
    return [first, second];
  }
}

export function declareErased() {
  class Erased {
    add(@JsonBody() notes: Note[]) {
      return notes;
    }
  }
  return Erased;
}
