// A Nest application that logs through nest-winston or nestjs-pino, and then fails a request. Prints each line.

require("reflect-metadata");
const { Controller, Get, Logger, Module } = require("@nestjs/common");
const { NestFactory } = require("@nestjs/core");

const SECRET = ["s3cr3t", "dummy"].join("-");

function failure() {
  const cause = Object.assign(new Error("refused"), { hint: "retry" });
  const config = { headers: { authorization: `Bearer ${SECRET}` } };
  return Object.assign(new Error(`load token=${SECRET}`, { cause }), { config });
}

class Users {
  me() {
    const log = new Logger("Users");
    log.error(failure());
    log.error("failed", failure());
    log.error(failure().message, failure().stack);
    throw failure();
  }
}
Get("me")(Users.prototype, "me", Object.getOwnPropertyDescriptor(Users.prototype, "me"));
Controller()(Users);

const SET_UPS = {
  winston() {
    const { format, transports } = require("winston");
    const { errchain } = require("winston-errchain");
    const options = {
      level: "error",
      format: format.combine(errchain(), format.json()),
      transports: new transports.Console(),
    };
    return { imports: [], loggerOf: () => require("nest-winston").WinstonModule.createLogger(options) };
  },
  pino() {
    const nest = require("nestjs-pino");
    const pinoHttp = require("pino-errchain").withErrchain({ level: "error" });
    return { imports: [nest.LoggerModule.forRoot({ pinoHttp })], loggerOf: (app) => app.get(nest.Logger) };
  },
};

async function main() {
  const { imports, loggerOf } = SET_UPS[process.argv[2]]();
  class App {}
  Module({ imports, controllers: [Users] })(App);
  const app = await NestFactory.create(App, { bufferLogs: true });
  app.useLogger(loggerOf(app));
  await app.listen(0, "127.0.0.1");
  await fetch(`${await app.getUrl()}/me`, { headers: { connection: "close" } });
  await app.close();
}
main();
