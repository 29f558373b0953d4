import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { commands, type ExtensionContext, type OutputChannel, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { javaCommand, javaVersion } from "./java";

const OLDEST_JAVA = 17;

let client: LanguageClient | undefined;

/** The restart that is under way. The next one waits for it, so that no server is left running. */
let restarting = Promise.resolve();

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("PBars");
  const restart = (): Promise<void> => {
    restarting = restarting
      .then(deactivate)
      .then(() => start(context, log))
      .catch((failure: unknown) => {
        void window.showErrorMessage(`The PBars server did not start. ${String(failure)}`);
      });
    return restarting;
  };
  context.subscriptions.push(
    log,
    commands.registerCommand("pbars.restart", restart),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("pbars.javaHome")) {
        await restart();
      }
    }),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}

async function start(context: ExtensionContext, log: OutputChannel): Promise<void> {
  const java = javaCommand(workspace.getConfiguration("pbars").get<string>("javaHome"), process.env.JAVA_HOME);
  // Windows looks for a command in the working folder first, so that must not be the project's.
  const options = { cwd: context.extensionPath };
  const version = await promisify(execFile)(java, ["-version"], options).then(
    ({ stderr }) => javaVersion(stderr),
    () => undefined,
  );
  if (version === undefined || version < OLDEST_JAVA) {
    const found = version === undefined ? "does not run" : `is Java ${String(version)}`;
    void window.showErrorMessage(
      `PBars needs Java ${String(OLDEST_JAVA)} or later, and ${java} ${found}. Set pbars.javaHome to a JDK's folder.`,
    );
    return;
  }
  client = new LanguageClient(
    "pbars",
    "PBars",
    { command: java, args: ["-jar", context.asAbsolutePath("dist/pbars.jar"), "lsp"], options },
    { documentSelector: [{ scheme: "file", pattern: "**/src/main/resources/templates/**" }], outputChannel: log },
  );
  await client.start();
}
