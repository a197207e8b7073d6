import { MyRc } from '../my-rc.ts'

class Account {
  balance = 100

  deposit(amount: number): void {
    this.balance += amount
  }
}

using account = MyRc.new(new Account())
using payroll = MyRc.downgrade(account)

function payday(): void {
  using payee = payroll.upgrade()
  payee?.value.deposit(50)
}

using guard = MyRc.getMut(account)
if (guard) {
  const before = guard.value.balance
  payday()
  guard.value.balance = before - 30
  console.log(`100 + 50 - 30 = ${guard.value.balance}`)
} else {
  console.log('the account is shared')
}
