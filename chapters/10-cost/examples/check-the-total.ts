import { timeUpgrade } from '../clone-vs-upgrade.ts'

const { total } = timeUpgrade({ weight: 1 }, 100, () => performance.now())
console.log(`passes that reached the value: ${total} of 100`)
