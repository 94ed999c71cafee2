// A Nest application. Its decorators need a compiler. Try: curl -X POST localhost:3000/orders
import "./tracing.ts";
import { Controller, Logger, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { asNest } from "spanlog/adapters";
import { setup, withSpan } from "spanlog/otel";

const { log } = setup({ service: "orders" });

@Controller("orders")
class Orders {
  private readonly logger = new Logger("Orders");

  @Post()
  place(): void {
    withSpan("place order", () => this.logger.log("order placed", { orderId: 7 }));
  }
}

@Module({})
class DatabaseModule {
  onApplicationShutdown(): void {
    new Logger("Database").log("connections closed");
  }
}

// No hook calls `shutdown`: this module's would run before those of its imports, and their lines would be lost.
@Module({ imports: [DatabaseModule], controllers: [Orders] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: asNest(log) });
app.enableShutdownHooks();
await app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1");
log.info("listening", { url: await app.getUrl() });
