class Handle {
  constructor(public count: number) {}

  clone(): Handle {
    this.count += 1
    return new Handle(this.count)
  }

  drop(): void {
    this.count -= 1
    console.log(this.count === 0 ? 'close the file' : `${this.count} left`)
  }
}

const server = new Handle(1)
const upload = server.clone()
const backup = upload.clone()

server.drop()
upload.drop()
backup.drop()
