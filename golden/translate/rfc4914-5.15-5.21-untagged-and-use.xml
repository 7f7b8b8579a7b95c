<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Habits">

  <namedType name="Name">
    <type>
      <sequence>
        <optional>
          <element name="uri" type="asnx:UTF8String"/>
        </optional>
        <element name="name" type="asnx:UTF8String"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Either">
    <type>
      <choice>
        <element name="count" type="asnx:INTEGER"/>
        <element name="flag" type="asnx:BOOLEAN"/>
      </choice>
    </type>
  </namedType>

  <namedType name="Uses">
    <type>
      <sequence>
        <element name="untagged">
          <type>
            <prefixed type="Either">
              <XER>
                <untagged/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="nil">
          <type>
            <prefixed>
              <XER>
                <useNil/>
              </XER>
              <type>
                <sequence>
                  <optional>
                    <element name="content" type="asnx:INTEGER"/>
                  </optional>
                </sequence>
              </type>
            </prefixed>
          </type>
        </element>
        <element name="number">
          <type>
            <prefixed>
              <XER>
                <useNumber/>
              </XER>
              <type>
                <enumerated>
                  <enumeration name="one"/>
                </enumerated>
              </type>
            </prefixed>
          </type>
        </element>
        <element name="order">
          <type>
            <prefixed>
              <XER>
                <useOrder/>
              </XER>
              <type>
                <sequence>
                  <element name="order">
                    <type>
                      <sequenceOf>
                        <element name="item" identifier="">
                          <type>
                            <enumerated>
                              <enumeration name="only"/>
                            </enumerated>
                          </type>
                        </element>
                      </sequenceOf>
                    </type>
                  </element>
                  <element name="only" type="asnx:NULL"/>
                </sequence>
              </type>
            </prefixed>
          </type>
        </element>
        <element name="qname">
          <type>
            <prefixed type="Name">
              <XER>
                <useQName/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="type">
          <type>
            <prefixed type="Either">
              <XER>
                <useType/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="union">
          <type>
            <prefixed type="Either">
              <XER>
                <useUnion/>
              </XER>
            </prefixed>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
