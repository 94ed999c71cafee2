// Checked by tsc alone: each framework accepts its adapter.
import type { Logger } from "@spanlog/core";
import express from "express";
import fastify, { type FastifyRequest } from "fastify";
import { type Context, Hono } from "hono";
import Koa from "koa";
import {
  expressErrors,
  fastifyLogger,
  fetchLogger,
  honoLogger,
  koaLogger,
  type RequestLoggerOptions,
  requestLogger,
} from "./index.ts";

declare const log: Logger;

new Koa().use(koaLogger(log, { attrs: (req) => ({ agent: req.headers["user-agent"] }) }));
fastify().register(fastifyLogger(log));
new Hono().use(
  honoLogger(log, { attrs: (req, res) => ({ version: req.httpVersion, sent: res.headersSent }) }),
);
new Hono().use(
  honoLogger<Request, Response | undefined>(log, {
    attrs: (req) => ({ agent: req.headers.get("user-agent") }),
  }),
);

const logged = fetchLogger(log, { attrs: (req, res) => ({ url: req.url, ok: res?.ok }) });

type NextRequest = Request & { nextUrl: URL };
type RouteContext = { params: Promise<{ id: string }> };

export const GET: (request: NextRequest, context: RouteContext) => Promise<Response> = logged(
  async (request: NextRequest, { params }: RouteContext) => Response.json([request.nextUrl, await params]),
);

// The further arguments take their types from the place that the handler is given to.
export const worker: { fetch(request: Request, env: { name: string }): Response | Promise<Response> } = {
  fetch: logged((_request, env) => new Response(env.name)),
};

export const served: (request: Request) => Promise<Response> = logged(new Hono().fetch);

// @ts-expect-error A Request has no socket.
fetchLogger(log, { attrs: (req) => ({ port: req.socket }) });

// The framework's object takes the type that a function gives it.
new Koa().use(koaLogger(log, { attrs: (_req, _res, ctx: Koa.Context) => ({ user: ctx.state.user }) }));
new Koa().use(koaLogger<Koa.Context>(log, { skip: ({ context }) => context?.state.quiet === true }));
fastify().register(fastifyLogger<FastifyRequest>(log, { id: (_req, request) => request?.id }));
new Hono().use(honoLogger(log, { id: (_req, c: Context) => c.get("requestId") }));
express().use(requestLogger(log, { route: (req) => req.url }), expressErrors());

// One set of options fits every adapter.
declare const shared: RequestLoggerOptions;
requestLogger(log, shared);
koaLogger(log, shared);
fastifyLogger(log, shared);
honoLogger(log, shared);
