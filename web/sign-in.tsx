import { useState } from "preact/hooks";
import { needsToken, request, saveToken } from "./lib/api.js";

export async function isSignedIn(headers?: HeadersInit): Promise<boolean> {
  return (await (await request("v1/access", {}, { headers })).json()).signedIn;
}

export function SignIn() {
  const [fault, setFault] = useState<string>();
  async function submit(event: Event) {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const token = String(form.get("token")).trim();
    try {
      const isRight = /^[!-~]+$/.test(token) && (await isSignedIn({ authorization: `Bearer ${token}` }));
      if (!isRight) return setFault("That is not this service's token.");
      saveToken(token, form.has("remember"));
      needsToken.set(false);
    } catch (error) {
      setFault((error as Error).message);
    }
  }
  return (
    <main class="sign-in">
      <form class="panel" onSubmit={submit}>
        <h1>Sign in to Offtake</h1>
        <p class="muted">Enter the token that the service was started with.</p>
        <label class="field">
          <span>API token</span>
          <input name="token" type="password" autocomplete="current-password" required />
        </label>
        <label>
          <input name="remember" type="checkbox" /> Remember on this device
        </label>
        {fault && (
          <p class="banner fault" role="alert">
            {fault}
          </p>
        )}
        <button type="submit" class="primary">
          Sign in
        </button>
      </form>
    </main>
  );
}
